import { Kind } from '../../sql/kind.js';
import { countLines, FIRST, type Note, type Tokens } from '../../sql/tree/tokens.js';
import type { Settings } from '../options.js';
import { TextBuilder } from '../text-builder.js';
import { Gap, type Flat } from './flat.js';
import { isDropped, reindentComment, wrapComment } from './notes.js';

const NONE = -1;

/**
 * Writes every token once, in order, so no rule can lose or move one. Rules only ask whether a range
 * fits, and say where lines start. Indents are in columns.
 */
export class Printer {
  /** The next token to write. */
  at = FIRST;
  column = 0;
  /** Lines that code has started. */
  lines = 0;
  /** Brackets and CASEs that are opened up around the next token. */
  depth = 0;
  /** Gives the text of a dollar-quoted token that holds code, for a line with this indent. */
  formatBody: (at: number, indent: number) => string | undefined = () => undefined;
  private out = new TextBuilder();
  /** Where the source that has been passed, but not yet added to the output, begins. */
  private copied = 0;
  private indent = 0;
  /** The indent of the line that the next token is to start, if any. */
  private pending = NONE;
  private noteIndent = 0;
  private keepsBlanks = false;
  /** Spaces to put before the next token, beyond its own. */
  private padding = 0;
  /** Whether the line that is pending has been started already. */
  private isFresh = true;
  private readonly preserves: boolean;

  constructor(
    readonly tokens: Tokens,
    readonly flat: Flat,
    readonly settings: Settings,
  ) {
    this.preserves = settings.style === 'preserve';
  }

  /** Starts on newly loaded tokens. */
  rewind(): void {
    this.at = FIRST;
    this.copied = this.tokens.ends[FIRST - 1];
  }

  /** Hands over what has been written. With `isFresh`, the caller puts what follows on a new line. */
  take(isFresh: boolean): string {
    this.flush(this.tokens.ends[this.at - 1]);
    const text = this.out.finish();
    this.out = new TextBuilder();
    this.isFresh = isFresh;
    return text;
  }

  /** The indent of the line that the next token will be on. */
  get margin(): number {
    return this.pending === NONE ? this.indent : this.pending;
  }

  get hasNotes(): boolean {
    return (this.flat.gaps[this.at] & Gap.Notes) !== 0;
  }

  /** The column at which the next token will start. */
  get nextColumn(): number {
    const { at, flat } = this;
    const gap = flat.gaps[at];
    const space = flat.lefts[at] - flat.rights[at - 1];
    if (gap & Gap.Notes) return this.columnAfterNotes(space);
    if (this.pending !== NONE && !(gap & Gap.Joined)) return this.pending;
    return gap & Gap.Break ? this.indent + this.settings.step : this.column + space + this.padding;
  }

  private columnAfterNotes(space: number): number {
    const notes = this.tokens.notes.get(this.at)!;
    let first = notes.length;
    while (
      first > 0 &&
      !notes[first - 1].linesAfter &&
      (this.pending === NONE || !this.trails(notes, first - 1))
    )
      first--;
    if (first === 0 && this.pending === NONE) return this.column + space + this.padding;
    const indent = this.pending === NONE ? this.indent + this.settings.step : this.pending;
    return notes.slice(first).reduce((column, note) => column + note.end - note.start + 1, indent);
  }

  /** Whether the tokens up to `end`, and a comma or semicolon after them, fit on the current line. */
  fits(end: number): boolean {
    return this.fitsFrom(this.nextColumn, end);
  }

  /** Whether they fit, and no comment before them ends the line first. */
  continuesLine(end: number): boolean {
    const notes = this.hasNotes && this.tokens.notes.get(this.at)!;
    return !(notes && notes.some((note) => note.linesAfter)) && this.fits(end);
  }

  /** Whether they would fit if they started at this column. */
  fitsFrom(column: number, end: number): boolean {
    const { at, flat } = this;
    if (end <= at || this.preserves) return true;
    const after = this.tokens.kinds[end];
    const mark = after === Kind.Semicolon || (after === Kind.Comma && flat.texts[end] !== '') ? 1 : 0;
    return (
      flat.lastBreaks[end - 1] <= at &&
      column + flat.rights[end - 1] - flat.lefts[at] + mark <= this.settings.lineWidth
    );
  }

  /** Puts the next token at the start of a line, and comments that stand above it at `noteIndent`. */
  newline(indent: number, noteIndent = indent, keepsBlanks = false): void {
    if (this.preserves) return;
    this.pending = indent;
    this.noteIndent = noteIndent;
    this.keepsBlanks = keepsBlanks;
  }

  /** Moves the next token right to a column. */
  padTo(column: number): void {
    if (this.pending !== NONE) this.pending = column;
    else if (!this.preserves) this.padding += Math.max(column - this.nextColumn, 0);
  }

  /** Takes the next token's column for the margin of the current line. */
  align(): number {
    return (this.indent =
      this.flat.gaps[this.at] & Gap.Notes ? this.column + 1 + this.padding : this.nextColumn);
  }

  /** Writes the tokens up to `end`, on one line but for the breaks that comments and rules force. */
  write(end: number): void {
    const { gaps, texts, lefts, rights } = this.flat;
    const { kinds, starts, ends } = this.tokens;
    for (let { at } = this; at < end; this.at = ++at) {
      const gap = gaps[at];
      if (gap >= Gap.Break || this.pending !== NONE || this.padding > 0) this.writeGap();
      else {
        if (!(gap & Gap.Same)) this.replace(ends[at - 1], starts[at], gap & Gap.Space ? ' ' : '');
        this.column += gap & Gap.Space;
      }
      this.column += rights[at] - lefts[at];
      const text = texts[at];
      if (text !== undefined) this.replace(starts[at], ends[at], text);
      else if (kinds[at] === Kind.DollarString) this.writeDollarString();
    }
  }

  /** Writes the tokens up to `end` exactly as the source has them. */
  copy(end: number): void {
    this.writeGap();
    this.lines += countLines(this.tokens.text, this.tokens.starts[this.at], this.tokens.ends[end - 1]);
    this.at = end;
  }

  private writeDollarString(): void {
    const { at, tokens } = this;
    const text = this.formatBody(at, this.indent) ?? tokens.source(at);
    this.replace(tokens.starts[at], tokens.ends[at], text);
    const lastLine = Math.max(text.lastIndexOf('\n'), text.lastIndexOf('\r')) + 1;
    this.column = (lastLine ? 0 : this.column - tokens.ends[at] + tokens.starts[at]) + text.length - lastLine;
    if (lastLine) this.lines++;
  }

  private flush(to: number): void {
    if (to <= this.copied) return;
    this.out.add(this.tokens.text.slice(this.copied, to));
    this.copied = to;
  }

  private replace(from: number, to: number, text: string): void {
    this.flush(from);
    this.out.add(text);
    this.copied = to;
  }

  private add(text: string): void {
    this.out.add(text);
    this.column += text.length;
  }

  spaces(indent: number): string {
    const { step, options } = this.settings;
    return options.useTabs ? '\t'.repeat(indent / step) + ' '.repeat(indent % step) : ' '.repeat(indent);
  }

  private startLine(indent: number, isBlank = false): void {
    const { lineBreak } = this.settings;
    if (!this.isFresh) this.out.add(isBlank ? lineBreak + lineBreak : lineBreak);
    if (indent) this.out.add(this.spaces(indent));
    this.isFresh = false;
    this.column = indent;
  }

  /** Writes what stands before the next token. */
  writeGap(): void {
    const { at, tokens, flat } = this;
    const gap = flat.gaps[at];
    const notes = gap & Gap.Notes ? tokens.notes.get(at) : undefined;
    if (this.preserves && (notes || (gap & Gap.Same && !(gap & Gap.Break)))) return this.copyGap(notes ?? []);
    this.replace(tokens.ends[at - 1], tokens.starts[at], '');
    const isAsked = this.pending !== NONE && (this.isFresh || !(gap & Gap.Joined));
    const indent = this.pending === NONE ? this.indent + this.settings.step : this.pending;
    const shifted = flat.shifts.size
      ? Math.max(indent + (flat.shifts.get(at) ?? 0) * this.settings.step, 0)
      : indent;
    if (this.pending === NONE) this.noteIndent = indent;
    const breaks = isAsked || (gap & Gap.Break) !== 0;
    if (notes) this.writeNotes(notes, breaks, shifted);
    else if (breaks) this.startLine(shifted, this.keepsBlanks && this.followsBlank());
    else this.add(' '.repeat((gap & Gap.Space) + this.padding));
    if (isAsked) this.indent = shifted;
    if (breaks) this.lines++;
    this.pending = NONE;
    this.padding = 0;
    this.keepsBlanks = false;
  }

  /** Whether the source has a blank line before the next token, or before the notes that precede it. */
  followsBlank(): boolean {
    const { at, tokens } = this;
    const notes = this.flat.gaps[at] & Gap.Notes && tokens.notes.get(at);
    if (notes) return notes[0].linesBefore > 1;
    const gap = tokens.text.slice(Math.max(tokens.ends[at - 1], this.notesEnd), tokens.starts[at]);
    return gap.length > 1 && /(\n|\r(?!\n))[ \t]*[\r\n]/.test(gap);
  }

  /** The end of the last note that `writeTail` wrote. */
  private notesEnd = 0;

  private copyGap(notes: readonly Note[]): void {
    const { text, starts, ends } = this.tokens;
    for (const note of notes) {
      if (!isDropped(note, text, this.settings)) continue;
      let from = note.start;
      while (from > Math.max(this.copied, ends[this.at - 1]) && /[ \t]/.test(text[from - 1])) from--;
      const ownsLine = note.linesAfter && (from === 0 || /[\r\n]/.test(text[from - 1]));
      const rest = ownsLine ? /[ \t]*(\r\n?|\n)?/y : /(?:)/y;
      rest.lastIndex = note.end;
      rest.test(text);
      this.replace(from, rest.lastIndex, ownsLine || /^\s?$/.test(text.charAt(note.end)) ? '' : ' ');
    }
    this.flush(starts[this.at]);
  }

  /** Whether a note that code follows on its line still belongs with the code before it. */
  private trails(notes: readonly Note[], index: number): boolean {
    const before = this.tokens.kinds[this.at - 1];
    if (this.isFresh || notes[index].linesBefore || notes[0].linesBefore || index > 8) return false;
    return before !== Kind.Comma && before !== Kind.Open && before !== Kind.Semicolon;
  }

  /** `breaks` says that the next token, or the notes that lead to it on its line, must start a line. */
  private writeNotes(notes: readonly Note[], breaks: boolean, indent: number): void {
    const { at, tokens } = this;
    let leading = notes.length;
    while (leading > 0 && !notes[leading - 1].linesAfter && !(breaks && this.trails(notes, leading - 1)))
      leading--;
    this.writeLines(notes, leading, this.noteIndent, this.keepsBlanks);
    if (at === tokens.end && leading === notes.length) return;
    let isFirst = leading > 0 || breaks;
    const lines = leading ? notes[leading - 1].linesAfter : notes[0].linesBefore;
    if (isFirst) this.startLine(indent, this.keepsBlanks && lines > 1);
    for (let index = leading; index < notes.length; index++, isFirst = false) {
      if (!isFirst) this.add(' '.repeat(this.spaceBefore(notes[index]) + (index ? 0 : this.padding)));
      this.writeNote(notes[index], isFirst ? indent : NONE);
    }
    if (!isFirst && this.isSpacedAfter(notes[notes.length - 1])) this.add(' ');
  }

  /** Writes the first `count` notes, each on the line that it had: the code's before it, or its own. */
  private writeLines(notes: readonly Note[], count: number, indent: number, keepsBlanks: boolean): void {
    for (let index = 0; index < count; index++) {
      const note = notes[index];
      const startsLine = (note.linesBefore > 0 || this.isFresh) && note.kind !== Kind.Data;
      if (startsLine)
        this.startLine(note.kind >= Kind.Command ? 0 : indent, keepsBlanks && note.linesBefore > 1);
      else if (this.spaceBefore(note, true)) this.add(' ');
      this.writeNote(note, startsLine ? indent : NONE);
    }
  }

  /** Writes the notes that end the statement before: those on its last line, and all up to a separator. */
  writeTail(indent: number): void {
    const { at, tokens } = this;
    const notes = this.flat.gaps[at] & Gap.Notes && !this.preserves && tokens.notes.get(at);
    if (!notes) return;
    const startsScript = this.isFresh;
    let count = notes.findLastIndex((note) => note.kind >= Kind.Separator) + 1;
    for (
      let index = count;
      (count || !startsScript) && index < notes.length && !notes[index].linesBefore;
      index++
    )
      if (notes[index].linesAfter || at === tokens.end) count = index + 1;
    this.flush(tokens.ends[at - 1]);
    this.writeLines(notes, count, indent, true);
    if (count) this.notesEnd = notes[count - 1].end;
    if (count < notes.length) tokens.notes.set(at, notes.slice(count));
    else this.flat.gaps[at] &= ~Gap.Notes;
  }

  private spaceBefore({ kind, start }: Note, endsLine = false): number {
    const previous = this.tokens.text[start - 1];
    if (kind === Kind.Data) return 0;
    // In MySQL, a space after `--` would make a comment of it.
    if (kind > Kind.Hint || previous === '-') return /\s/.test(previous) ? 1 : 0;
    return !endsLine &&
      this.tokens.kinds[this.at - 1] === Kind.Open &&
      this.tokens.notes.get(this.at)![0].start === start
      ? 0
      : 1;
  }

  private isSpacedAfter({ kind, end }: Note): boolean {
    const next = this.tokens.kinds[this.at];
    if (kind > Kind.Hint) return end < this.tokens.starts[this.at];
    return next !== Kind.Comma && next !== Kind.Close && next !== Kind.Semicolon && next !== Kind.End;
  }

  /** `indent` is that of the line which the note starts, if it starts one. */
  private writeNote(note: Note, indent: number): void {
    const { text } = this.tokens;
    const { options, lineWidth } = this.settings;
    const source = text.slice(note.start, note.end);
    if (note.kind === Kind.LineComment && options.wrapComments && indent !== NONE) {
      const [first, ...rest] = wrapComment(source, lineWidth - indent);
      this.add(first);
      for (const line of rest) {
        this.startLine(indent);
        this.add(line);
      }
    } else if (countLines(source, 0, source.length)) {
      const moves = note.kind === Kind.BlockComment && indent !== NONE && source.endsWith('*/');
      this.out.add(moves ? reindentComment(text, note, this.spaces(indent), options.lineBreak) : source);
      this.column = indent === NONE ? this.indent : indent;
    } else this.add(source);
  }
}
