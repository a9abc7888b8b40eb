import { html, type TemplateResult } from 'lit';
import { icon } from './icons.js';
import { hueOf, type Term } from '../reader/terms.js';

export interface Walk {
  /** The open term, and all of them. */
  term: Term;
  terms: readonly Term[];
  go(term: Term): void;
  close(): void;
}

/** Previous, next and close. */
export function renderControls({ term, terms, go, close }: Walk): TemplateResult {
  // Not `disabled`, which would drop the focus at either end.
  const step = (label: string, path: string, to: Term | undefined) =>
    html`<button aria-label=${label} title=${label} aria-disabled=${!to} @click=${() => to && go(to)}>
      ${icon(path)}
    </button>`;
  return html`<div class="controls">
    ${step('Previous term', 'm10 4-4 4 4 4', terms[term.index - 1])}
    <span>${term.index + 1} / ${terms.length}</span>
    ${step('Next term', 'm6 4 4 4-4 4', terms[term.index + 1])}
    <button aria-label="Close" title="Close" @click=${close}>${icon('m4 4 8 8m0-8-8 8')}</button>
  </div>`;
}

export function renderMark(term: Term): TemplateResult {
  return html`<span class="mark" aria-hidden="true">${term.mark}</span>`;
}

/** A button for each group, given by its first term. */
export function renderLegend(
  firsts: readonly Term[],
  titleOf: (term: Term) => string,
  jump: (term: Term) => void,
): TemplateResult {
  return html`<div part="legend" role="group" aria-label="Passages" translate="no">
    ${firsts.map(
      (term) =>
        html`<button data-group=${term.entry.group} data-hue=${hueOf(term)} @click=${() => jump(term)}>
          ${renderMark(term)}<span>${titleOf(term)}</span>
        </button>`,
    )}
  </div>`;
}
