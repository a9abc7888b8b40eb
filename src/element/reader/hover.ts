import type { Term } from './terms.js';

/** Milliseconds that the pointer rests on a term before its popover shows, and has to reach the popover. */
const delay = { show: 200, hide: 180 };

/** Decides which term's popover shows, from where the pointer and the focus are. */
export class Hover {
  term?: Term;
  #wanted?: Term;
  #timer?: ReturnType<typeof setTimeout>;

  constructor(readonly onChange: () => void) {}

  /** Shows a term's popover, or none, if nothing else is asked for in the next moment. */
  soon(term: Term | undefined): void {
    if (term === this.#wanted) return;
    this.#wanted = term;
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.now(term), term ? delay.show : delay.hide);
  }

  now(term: Term | undefined): void {
    clearTimeout(this.#timer);
    this.#wanted = term;
    if (term === this.term) return;
    this.term?.element.removeAttribute('aria-describedby');
    term?.element.setAttribute('aria-describedby', 'tip');
    this.term = term;
    this.onChange();
  }
}
