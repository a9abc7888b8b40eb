import { html, type TemplateResult } from 'lit';

/** A line drawing on a 16 by 16 grid. Inline, since a strict policy forbids `data:` images. */
export function icon(path: string): TemplateResult {
  return html`<svg class="icon" viewBox="0 0 16 16" aria-hidden="true"><path d=${path} /></svg>`;
}
