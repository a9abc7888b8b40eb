// Gives the element the box of the <pre> that it stands in for, so that nothing on the page moves.
import { countLines, readHolder, textOf } from './page-text.js';

/** The least room above and below the code, in pixels. What the `<pre>` lacks is taken from its margins. */
const leastPadding = 7;

const fits = new WeakMap<Element, string>();

/** Notes how the page draws these blocks. Measuring all before changing any costs one layout. */
export function measure(blocks: Iterable<HTMLElement>): void {
  for (const pre of blocks)
    if (!fits.has(pre)) fits.set(pre, pre.offsetHeight && pre.textContent.trim() ? describe(pre) : '');
}

/** A style sheet that fits the element to its `<pre>`. Call it before the shadow root hides that. */
export function fitToPre(host: Element): CSSStyleSheet[] {
  const pre = host.querySelector('pre');
  if (!pre) return [];
  if (!fits.has(pre))
    measure([pre, ...document.querySelectorAll<HTMLElement>('show-the-docs:not(:defined) pre')]);
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(fits.get(pre)!);
  return [sheet];
}

function describe(pre: HTMLElement): string {
  const code = pre.querySelector('code') ?? pre;
  const outer = getComputedStyle(pre);
  const inner = getComputedStyle(code);
  const boxes = code === pre || inner.display === 'inline' ? [pre] : [pre, code];
  const sum = (read: (style: CSSStyleDeclaration, box: HTMLElement) => string | number) =>
    boxes.reduce((total, box) => total + parseFloat(`${read(getComputedStyle(box), box)}`), 0);

  const drawn = pre.getBoundingClientRect().height;
  // That is exact to a fraction of a pixel, unless a transform scales it.
  const height = Math.abs(drawn - pre.offsetHeight) < 1 ? drawn : pre.offsetHeight;
  const overflow = sum((_, box) => box.scrollHeight - box.clientHeight);
  const hidden = overflow > 4 ? overflow : 0;
  const top = sum((style) => style.paddingTop) + sum((_, box) => box.clientTop);
  const left = sum((style) => style.paddingLeft) + sum((_, box) => box.clientLeft);
  const bottom =
    sum((style) => style.paddingBottom) +
    sum((_, box) => box.offsetHeight - box.clientHeight - box.clientTop);
  const textHeight = height + hidden - top - bottom;

  const wraps = inner.whiteSpace !== 'pre';
  const lines = countLines(textOf(pre));
  // Mixed fonts and `line-height: normal` make lines of a height that no style gives.
  const guess = parseFloat(getComputedStyle(boxes.at(-1)!).lineHeight) || parseFloat(inner.fontSize) * 1.17;
  const rows = wraps && textHeight > guess * (lines + 0.5) ? Math.round(textHeight / guess) : lines;
  // Lines far taller than that mean a minimum height instead.
  const lineHeight = textHeight / rows > 1.5 * guess ? guess : textHeight / rows;
  const spare = height + hidden - (rows - lines + countLines(readHolder(pre))) * lineHeight;
  const bleed = Math.max(0, leastPadding - spare / 2);
  const above = Math.max(top + bleed, leastPadding);
  const around = spare + 2 * bleed;

  // Without wrapping, the room below is a minimum height, which takes in a scroll bar of any size.
  return `:host{margin:0}.box{
    margin:${outer.margin};
    --_bleed:${-bleed}px;
    --_font:${inner.fontFamily};
    --_font-size:${inner.fontSize};
    --_line-height:${lineHeight / parseFloat(inner.fontSize)};
    --_inset:${Math.max(left, 12)}px;
    --_padding:${above}px ${wraps || hidden ? around - above : 0}px;
    --_wrap:${inner.whiteSpace};
    --_${hidden ? `max-height:${height + 2 * bleed}px` : `min-height:calc(var(--_lines)*1lh + ${around}px)`}}`;
}
