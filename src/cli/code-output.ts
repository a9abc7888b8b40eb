import { highlightCode } from '../engines/registry.js';
import { paint, painters, type Painter } from '../format/paint.js';
import { colourful, defuse, print } from './terminal.js';

/** Code in any language, with each token marked up. */
export function paintCode(code: string, lang: string, painter: Painter): string {
  let [painted, done] = ['', 0];
  for (const { kind, start, end } of highlightCode(code, lang)) {
    painted += painter.escape(code.slice(done, start)) + paint(painter, kind, code.slice(start, end));
    done = end;
  }
  return painted + painter.escape(code.slice(done));
}

/** Code made safe for a terminal, and coloured if it may be. */
export function displayCode(code: string, lang: string): string {
  return colourful ? paintCode(defuse(code), lang, painters.ansi) : defuse(code);
}

/** Ends the last line as the first one of `model` ends. */
export function withFinalNewline(text: string, model = text): string {
  return !text || /[\r\n]$/.test(text) ? text : text + (/\r\n?|\n/.exec(model)?.[0] ?? '\n');
}

/** Prints code exactly, unless a person is looking at it. */
export function printCode(code: string, lang: string): Promise<void> {
  return print(process.stdout.isTTY ? displayCode(code, lang) : code);
}
