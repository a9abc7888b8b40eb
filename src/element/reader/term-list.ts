import type { Term } from './terms.js';

/** The terms of a snippet as one control: a single tab stop, arrow keys, and groups that light up. */
export class TermList {
  readonly groups = new Map<string, Term[]>();
  #byElement = new Map<EventTarget, Term>();
  #tabStop?: Term;
  #lit: string[] = [];

  constructor(readonly all: readonly Term[]) {
    for (const term of all) {
      this.#byElement.set(term.element, term);
      const group = this.groups.get(term.entry.group);
      if (group) group.push(term);
      else this.groups.set(term.entry.group, [term]);
    }
    if (all.length) this.setTabStop(all[0]);
  }

  /** The innermost term that an event is aimed at. */
  at({ target }: Event): Term | undefined {
    return this.#byElement.get((target as Element).closest('[data-showdocs]')!);
  }

  get tabStop(): Term | undefined {
    return this.#tabStop;
  }

  setTabStop(term: Term): void {
    if (this.#tabStop) this.#tabStop.element.tabIndex = -1;
    this.#tabStop = term;
    term.element.tabIndex = 0;
  }

  /** Gives the part `active` to the terms of these groups, and to no others. */
  light(groups: string[]): void {
    for (const group of new Set([...this.#lit, ...groups])) {
      const lit = groups.includes(group);
      if (lit !== this.#lit.includes(group))
        for (const { element } of this.groups.get(group)!) element.part.toggle('active', lit);
    }
    this.#lit = groups;
  }

  /** Where a key leads from a term: `undefined` for a key that does not move, the same term at an end. */
  move(from: Term, key: string): Term | undefined {
    if (key === 'Home') return this.all[0];
    if (key === 'End') return this.all.at(-1);
    if (key === 'ArrowLeft') return this.all[from.index - 1] ?? from;
    if (key === 'ArrowRight') return this.all[from.index + 1] ?? from;
    if (key === 'ArrowUp') return this.#onNextLine(from, -1);
    if (key === 'ArrowDown') return this.#onNextLine(from, 1);
    return undefined;
  }

  /** The nearest term on the next line that has any. With no such line, the neighbour. */
  #onNextLine(from: Term, step: number): Term {
    const boxOf = (term: Term) => term.element.getClientRects()[0] ?? new DOMRect();
    const origin = boxOf(from);
    const onOtherLines = (a: DOMRect, b: DOMRect) => Math.abs(a.top - b.top) > origin.height / 2;
    const distance = (term: Term) => Math.abs(boxOf(term).left - origin.left);
    let best: Term | undefined;
    for (let term = from; (term = this.all[term.index + step]);) {
      if (best && onOtherLines(boxOf(term), boxOf(best))) break;
      if (onOtherLines(boxOf(term), origin) && (!best || distance(term) < distance(best))) best = term;
    }
    return best ?? this.all[from.index + step] ?? from;
  }
}
