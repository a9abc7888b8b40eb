/** The snippet that is written inside an element, without the page's indentation. */
export function readSource(host: Element): string {
  const holder = host.querySelector('script[type="text/plain"], pre');
  if (holder) return readHolder(holder);
  const beforeTag = host.previousSibling?.nodeValue ?? '';
  return dedent(textOf(host), indentOf(beforeTag.slice(beforeTag.lastIndexOf('\n') + 1)));
}

/** The snippet in a `<pre>` or `<script>`. */
export function readHolder(holder: Element): string {
  return dedent(textOf(holder.querySelector('code') ?? holder), '');
}

/** Like `textContent`, but sees through what highlighters add: `<br>` for a line end, and line numbers. */
export function textOf(node: Node): string {
  if (node instanceof Text) return node.data;
  if (!(node instanceof Element) || node.matches('.ln, .lineno, .linenos, button')) return '';
  return node.localName === 'br' ? '\n' : Array.from(node.childNodes, textOf).join('');
}

const indentOf = (line: string) => /^[ \t]*/.exec(line)![0];

/**
 * Drops the blank lines at both ends and the indentation that all lines share. A first line that follows
 * its tag directly counts as indented like that tag.
 */
function dedent(text: string, tagIndent: string): string {
  const lines = text.trimEnd().split('\n');
  lines[0] = tagIndent + lines[0];
  const filled = lines.filter((line) => line.trim());
  let shared = indentOf(filled[0] ?? '');
  for (const line of filled) {
    let length = 0;
    while (length < shared.length && line[length] === shared[length]) length++;
    shared = shared.slice(0, length);
  }
  const first = lines.indexOf(filled[0]);
  if (first === 0) lines[0] = shared + lines[0].slice(Math.max(shared.length, tagIndent.length));
  return first < 0
    ? ''
    : lines
        .slice(first)
        .map((line) => line.slice(shared.length))
        .join('\n');
}

/** A final line end starts no new line. */
export function countLines(text: string): number {
  return text.slice(0, -1).split('\n').length;
}
