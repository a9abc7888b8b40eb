import { html, type TemplateResult } from 'lit';
import { takeTurn } from '../turns.js';
import { renderLegend, renderMark } from './controls.js';
import { connect, drawBlocks } from './geometry.js';
import { renderPassage } from './passage-view.js';
import type { Passage } from './passage.js';
import type { Reader } from '../reader/reader.js';
import { hueOf, type Term } from '../reader/terms.js';

/** `docs="all"`: every passage, a legend, marks on the terms, the line between the two, and the blocks. */
export class Overview {
  /** The first term of each group. */
  #firsts: Term[];

  constructor(
    readonly reader: Reader,
    readonly passageOf: (term: Term) => Passage,
  ) {
    this.#firsts = Array.from(reader.terms.groups.values(), ([first]) => first);
    for (const term of reader.terms.all)
      Object.assign(term.element.dataset, { mark: term.mark, hue: hueOf(term) });
  }

  async load(): Promise<void> {
    await Promise.all(this.#firsts.map((term) => this.passageOf(term).load()));
    await takeTurn();
    this.drawBlocks();
  }

  /** Takes its marks out of the code. */
  remove(): void {
    for (const { element } of this.reader.terms.all)
      for (const name of ['mark', 'hue']) delete element.dataset[name];
    drawBlocks(this.reader.view.code, [], () => undefined);
  }

  drawBlocks(): void {
    const { view, annotations, terms, host } = this.reader;
    const blocks = host.docs === 'all' ? annotations.filter(({ classes }) => classes.includes('block')) : [];
    drawBlocks(view.code, blocks, (group) => terms.groups.get(group)?.map(hueOf)[0]);
  }

  /** Lights the passages of these terms, and joins the pointed one to its passage. */
  light(pointed: Term | undefined, open: Term | undefined): void {
    const line = this.#find<SVGPathElement>('.line path');
    if (!line) return;
    const lit = [pointed, open].map((term) => term && this.#elementOf(term));
    for (const passage of this.#passageElements) passage.toggleAttribute('data-lit', lit.includes(passage));
    line.setAttribute(
      'd',
      pointed ? connect(pointed.element, lit[0]!.querySelector('.mark')!, line.parentElement!) : '',
    );
    if (pointed) line.dataset.hue = `${hueOf(pointed)}`;
  }

  jumpTo(term: Term, takeFocus: boolean): void {
    const passage = this.#elementOf(term);
    passage.scrollIntoView({ block: 'nearest', behavior: 'instant' });
    if (takeFocus) passage.focus({ preventScroll: true });
  }

  render(onManual: (passage: Passage, manual: string) => void): TemplateResult {
    const { reader } = this;
    const point = ({ target, pointerType }: PointerEvent) => {
      const group = (target as Element).closest<HTMLElement>('[data-showdocs], [data-group]')?.dataset;
      if (pointerType !== 'touch')
        reader.point(reader.terms.groups.get(group?.showdocs ?? group?.group ?? '')?.[0]);
    };
    return html`<div
        part="panel"
        class="all"
        @pointerover=${point}
        @pointerleave=${() => reader.point(undefined)}
      >
        ${renderLegend(
          this.#firsts,
          (term) => this.passageOf(term).title,
          (term) => reader.open(term, true),
        )}
        ${this.#firsts.map((term) => {
          const passage = this.passageOf(term);
          return renderPassage(passage, {
            mark: renderMark(term),
            hue: hueOf(term),
            onManual: (manual) => onManual(passage, manual),
          });
        })}
      </div>
      <svg class="line" aria-hidden="true"><path /></svg>`;
  }

  #find<Found extends Element>(selector: string): Found | null {
    return this.reader.host.shadowRoot!.querySelector(selector);
  }

  get #passageElements(): HTMLElement[] {
    return [...this.reader.host.shadowRoot!.querySelectorAll<HTMLElement>('.all .passage')];
  }

  #elementOf({ mark }: Term): HTMLElement {
    return this.#passageElements[mark - 1];
  }
}
