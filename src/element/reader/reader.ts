import { html, nothing, render, type ReactiveController, type TemplateResult } from 'lit';
import { annotatorOf, docsOf, parserOf } from '../../engines/load.js';
import { prepare, type Annotation } from '../../engines/prepare.js';
import { highlightCode, requireLanguage } from '../../engines/registry.js';
import type { CodeView } from '../code-view.js';
import { CodeWriter } from '../code-writer.js';
import { emit } from '../events.js';
import type { DocsMode, ShowTheDocs } from '../show-the-docs.js';
import { takeTurn } from '../turns.js';
import { renderControls } from './controls.js';
import { placePopover, revealWithPanel } from './geometry.js';
import { Hover } from './hover.js';
import { listenToCode, type Controlled } from './input.js';
import { Overview } from './overview.js';
import { measureFolds, renderPassage } from './passage-view.js';
import { failureNote, Passage } from './passage.js';
import { readerStyles } from './styles.js';
import { TermList } from './term-list.js';
import { writeTerms, type Term } from './terms.js';

/** A passage that arrives within this many milliseconds is shown without a loading state first. */
const patience = 150;

/** All that an element does once its code is annotated. Loaded with the first grammar. */
export class Reader implements ReactiveController, Controlled {
  readonly code: HTMLElement;
  annotations: readonly Annotation[] = [];
  terms = new TermList([]);
  readonly hover = new Hover(() => this.#onHover());
  /** Ends when `docs="all"` has its passages. */
  loading?: Promise<unknown>;

  #frame: HTMLElement;
  #passages = new Map<string, Passage>();
  #overview?: Overview;
  #open?: Term;
  /** The term that was last asked for, whose passage may still be on its way. */
  #opening?: Term;
  #pointed?: Term;
  /** The manual that the reader last chose. */
  #manual?: string;
  #announcement = '';
  #pageListeners?: AbortController;
  #resizes = new ResizeObserver(() => requestAnimationFrame(() => this.#onResize()));

  constructor(
    readonly host: ShowTheDocs,
    { code, frame }: CodeView,
  ) {
    this.code = code;
    this.#frame = frame;
    this.#root.adoptedStyleSheets.splice(1, 0, readerStyles.styleSheet!);
    listenToCode(code, this);
    host.addController(this);
  }

  get #root(): ShadowRoot {
    return this.host.shadowRoot!;
  }

  get #mode(): DocsMode {
    const { docs } = this.host;
    return docs === 'all' || docs === 'popover' ? docs : 'panel';
  }

  /** Marks the terms of the code on screen, unless it stops being `current` on the way. */
  async annotate(text: string, lang: string, current: () => boolean): Promise<void> {
    const { host, code } = this;
    const options = { lang, manual: host.manual || undefined };
    const language = requireLanguage(lang);
    // Elements that wait for one download would otherwise all go on in one task.
    await Promise.all([parserOf(language), annotatorOf(language), docsOf(language, options)]);
    await takeTurn();
    const prepared = current() && (await prepare(text, options));
    if (!prepared || !current()) return;

    const writer = new CodeWriter(text, highlightCode(text, lang), !!host.lineNumbers);
    this.annotations = prepared.annotations;
    this.terms = new TermList(writeTerms(writer, prepared));
    code.replaceChildren(writer.fragment);
    if (this.terms.tabStop) {
      code.tabIndex = -1;
      code.ariaDescription = 'Arrow keys move between terms, and Enter opens the manual.';
      if (code.matches(':focus-visible')) this.terms.tabStop.element.focus({ preventScroll: true });
    }
    host.requestUpdate();
    await host.updateComplete;
    await this.loading;
  }

  /** Forgets the code, which is about to be replaced. */
  clear(): void {
    this.close();
    this.#overview = this.#pointed = this.#manual = this.loading = undefined;
    this.annotations = [];
    this.terms = new TermList([]);
    this.#passages = new Map();
    this.code.ariaDescription = null;
    this.host.requestUpdate();
  }

  point(term: Term | undefined): void {
    this.#pointed = term;
    this.#light();
  }

  activate(term: Term, byKeyboard: boolean): void {
    void this.#openTerm(term, byKeyboard);
  }

  async openGroup(group: string): Promise<boolean> {
    // A block's group may have no term of its own, and then there is nothing to point from.
    const term = this.terms.groups.get(group)?.[0];
    return !!term && this.#openTerm(term, false);
  }

  close(): void {
    const term = this.#open;
    this.#opening = undefined;
    if (term && this.#root.activeElement?.closest('[part=panel], [popover]'))
      term.element.focus({ preventScroll: !this.#overview });
    this.hover.now(undefined);
    if (!term) return;
    this.#setOpen(undefined);
    this.#announcement = '';
    emit(this.host, 'docs-close', { group: term.entry.group });
  }

  /** Resolves to whether the passage is shown: it may fail, or give way to a later one. */
  async #openTerm(term: Term, byKeyboard: boolean): Promise<boolean> {
    const passage = this.#passageOf(term);
    const loaded = passage.load(this.#manual);
    this.#opening = term;
    this.host.requestUpdate();
    await Promise.race([loaded, new Promise((resolve) => setTimeout(resolve, patience))]);
    if (this.#opening !== term) return false;
    this.#setOpen(term);
    this.hover.now(undefined);
    if (!passage.doc) await this.#reveal(term, byKeyboard);
    await loaded;
    if (this.#opening !== term) return false;

    const { doc, failed } = passage;
    this.#announcement = doc && !failed ? `${doc.title}. ${doc.summary ?? ''} ${doc.source}` : failureNote;
    await this.#reveal(term, byKeyboard);
    if (!doc || failed || this.#opening !== term) return false;
    emit(this.host, 'docs-open', { group: term.entry.group, doc });
    return true;
  }

  #setOpen(term: Term | undefined): void {
    this.#open?.element.removeAttribute('aria-expanded');
    this.#open = term;
    if (term) {
      term.element.ariaExpanded = 'true';
      this.terms.setTabStop(term);
    }
    this.#light();
    this.host.requestUpdate();
  }

  async #reveal(term: Term, byKeyboard: boolean): Promise<void> {
    this.host.requestUpdate();
    // Folding takes a second update.
    while (!(await this.host.updateComplete));
    if (this.#open !== term) return;
    if (this.#overview) return this.#overview.jumpTo(term, byKeyboard);
    const panel = this.#root.querySelector<HTMLElement>('[part=panel]');
    revealWithPanel(term.element, panel, this.code);
    (panel ?? this.#popover)?.scrollTo(0, 0);
    this.#placePopover();
  }

  #light(): void {
    const lit = [this.#pointed, this.#open].flatMap((term) => term?.entry.group ?? []);
    this.terms.light(lit);
    this.#overview?.light(this.#pointed, this.#open);
  }

  #passageOf({ entry }: Term): Passage {
    let passage = this.#passages.get(entry.group);
    if (!passage) this.#passages.set(entry.group, (passage = new Passage(this.host, entry)));
    return passage;
  }

  #chooseManual(passage: Passage, manual: string): void {
    this.#manual = manual;
    void passage.load(manual);
  }

  #onHover(): void {
    const { term } = this.hover;
    if (term && (this.#mode === 'popover' || !term.entry.summary))
      void this.#passageOf(term).load(this.#manual);
    this.host.requestUpdate();
  }

  get #popover(): HTMLElement | null {
    return this.#root.querySelector('[popover]');
  }

  /** The term that the popover is about, and whether it holds the passage or only the summary. */
  get #floating(): { term: Term; whole: boolean } | undefined {
    const whole = this.#mode === 'popover';
    const term = (whole && this.#open) || this.hover.term;
    return term && (whole || term !== this.#open) ? { term, whole } : undefined;
  }

  #placePopover(): void {
    const floating = this.#floating;
    const popover = this.#popover;
    if (!floating || !popover || !this.host.isConnected) return;
    popover.togglePopover(true);
    placePopover(popover, floating.term.element, floating.whole);
  }

  #onResize(): void {
    this.#overview?.drawBlocks();
    this.host.requestUpdate();
  }

  /** The page is listened to only while there is something to close. */
  #listenToPage(): void {
    const options = { capture: true, signal: (this.#pageListeners = new AbortController()).signal };
    const isInside = (event: Event) => event.composedPath().includes(this.host);
    const onKey = (event: KeyboardEvent) => {
      if (event.key !== 'Escape') return;
      if (isInside(event)) event.preventDefault();
      if (isInside(event) || event.target === document.body || this.#mode === 'popover') this.close();
      else this.hover.now(undefined);
    };
    const onPress = (event: Event) => {
      const target = event.composedPath()[0] as Element;
      if (this.#mode === 'popover' && !(isInside(event) && target.closest('[popover], [data-showdocs]')))
        this.close();
    };
    // A summary lets clicks through to the code under it, so only its box tells that it is pointed at.
    const onMove = ({ clientX: x, clientY: y }: PointerEvent) => {
      const box = this.#popover?.getBoundingClientRect();
      if (!box || this.#pointed) return;
      const within = x >= box.left && x <= box.right && y >= box.top && y <= box.bottom;
      this.hover.soon(within ? this.hover.term : undefined);
    };
    addEventListener('keydown', onKey, options);
    addEventListener('pointerdown', onPress, options);
    addEventListener('pointermove', onMove, options);
    for (const type of ['scroll', 'resize']) addEventListener(type, () => this.#placePopover(), options);
    this.code.addEventListener('scroll', () => this.#placePopover(), options);
    this.#resizes.observe(this.code);
  }

  hostUpdate(): void {
    if (this.#mode !== 'all' || !this.terms.all.length) {
      this.#overview?.remove();
      this.#overview = undefined;
    } else if (!this.#overview) {
      this.#overview = new Overview(this, (term) => this.#passageOf(term));
      this.loading = this.#overview.load();
    }
  }

  hostUpdated(): void {
    render(this.#render(), this.#frame);
    this.#placePopover();
    if (measureFolds(this.#root, this.#passages)) this.host.requestUpdate();
    const busy = this.#opening || this.hover.term || this.#overview;
    if (!busy || !this.host.isConnected) this.#stopListening();
    else if (!this.#pageListeners) this.#listenToPage();
  }

  hostConnected(): void {
    this.host.requestUpdate();
  }

  hostDisconnected(): void {
    this.hover.now(undefined);
    this.#stopListening();
  }

  #stopListening(): void {
    this.#pageListeners?.abort();
    this.#pageListeners = undefined;
    this.#resizes.disconnect();
  }

  #render(): TemplateResult {
    const open = this.#mode === 'panel' && this.#open;
    return html`${open ? html`<div part="panel">${this.#renderPassage(open)}</div>` : nothing}
      ${this.#overview?.render((passage, manual) => this.#chooseManual(passage, manual))}
      ${this.#renderPopover()}
      <div class="announcement" role="status" aria-live="polite">${this.#announcement}</div>`;
  }

  #renderPassage(term: Term): TemplateResult {
    const passage = this.#passageOf(term);
    const walk = {
      term,
      terms: this.terms.all,
      go: (to: Term) => this.activate(to, false),
      close: () => this.close(),
    };
    return renderPassage(passage, {
      controls: term === this.#open ? renderControls(walk) : undefined,
      onManual: (manual) => this.#chooseManual(passage, manual),
    });
  }

  #renderPopover(): unknown {
    const floating = this.#floating;
    if (!floating) return nothing;
    const { term, whole } = floating;
    if (whole)
      return html`<div part="popover" popover="manual" class="card">${this.#renderPassage(term)}</div>`;
    const passage = this.#passageOf(term);
    return html`<div part="popover" popover="manual" class="tip" role="tooltip">
      <strong translate="no">${passage.title}</strong> ${passage.gist}
    </div>`;
  }
}
