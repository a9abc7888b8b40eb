import { once } from 'node:events';

/** Whether the user has switched colour off: https://no-color.org. */
export const colourRefused = !!process.env.NO_COLOR;

/** Whether what goes to standard output may be coloured. */
export const colourful = !!process.stdout.isTTY && !colourRefused && process.env.TERM !== 'dumb';

function style(on: number, off: number) {
  return (text: string) => (colourful && text ? `\x1b[${on}m${text}\x1b[${off}m` : text);
}

export const bold = style(1, 22);
export const dim = style(2, 22);
export const italic = style(3, 23);
export const red = style(31, 39);
export const cyan = style(36, 39);

/** Control characters but tabs and line ends, and the marks that reorder a line. */
// eslint-disable-next-line no-control-regex
const controls = /[\0-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]|\r(?!\n)/g;

/** Swaps each character that could drive a terminal for one that shows it, so offsets stay true. */
export function defuse(text: string): string {
  return text.replace(controls, (control) =>
    control < ' ' ? String.fromCharCode(0x2400 + control.charCodeAt(0)) : '\ufffd',
  );
}

/** Like {@link defuse}, for text that must stay on its line, such as a file's name. */
export function defuseLine(text: string): string {
  return defuse(text.replaceAll('\n', '␊'));
}

/** JSON that is safe on a terminal too. */
export function toJson(value: unknown, indent?: number): string {
  return JSON.stringify(value, undefined, indent).replace(
    controls,
    (control) => `\\u${control.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** The columns that prose may fill. */
export function proseWidth(): number {
  return Math.max(30, Math.min(process.stdout.columns || 80, 100));
}

/** About how many columns plain text takes: none for a combining mark, two for a wide character. */
export function columnsOf(text: string): number {
  const wide = /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\uff01-\uff60\p{Emoji_Presentation}]/gu;
  return [...text.replace(/\p{M}/gu, '').replace(wide, '  ')].length;
}

/** Writes to standard output, and waits while its reader is behind. */
export async function print(text: string): Promise<void> {
  if (!process.stdout.write(text)) await once(process.stdout, 'drain');
}

/** Writes a line to standard error. */
export function warn(message: string): void {
  process.stderr.write(`${defuseLine(message)}\n`);
}

/** `1 file`, `1,200 files`. */
export function countOf(count: number, noun: string): string {
  return `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
}
