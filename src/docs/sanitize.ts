const ALLOWED = new Set(
  'a b blockquote br code dd dl dt em h4 i kbd li ol p pre strong sub sup table tbody td th thead tr ul var'.split(
    ' ',
  ),
);
/** A comment, an element whose content is not prose, a tag, or a stray bracket. Each may run to the end. */
const MARKUP =
  /<!--[^]*?(?:-->|$)|<(script|style)\b[^]*?(?:<\/\1\s*>|$)|<(\/?)([a-z][a-z\d-]*)([^>]*)>?|[<>]/gi;
const LINK = /\shref=(?:"(https?:\/\/[^"<\s]*)"|'(https?:\/\/[^"'<\s]*)')/i;
const SPANS = /\s(?:col|row)span="\d{1,2}"/g;

/** Whether a reader can safely be sent to this address. */
export function isWebUrl(url: unknown): url is string {
  return typeof url === 'string' && /^https?:\/\/\S+$/i.test(url);
}

/**
 * Keeps the text of `html`, the tags of an allow-list, and web links. Every tag in the result is written
 * anew and closed, so nothing in it can run, load a file, or reach outside the element that holds it.
 */
export function sanitizeHtml(html: string): string {
  const open: string[] = [];
  const closeDownTo = (depth: number) =>
    open.splice(depth).reduceRight((tags, name) => `${tags}</${name}>`, '');

  const clean = html.replace(MARKUP, (markup, _hidden, closing?: string, tag?: string, attributes = '') => {
    if (!tag) return markup === '<' ? '&lt;' : markup === '>' ? '&gt;' : '';
    const name = tag.toLowerCase().replace(/^h[1-6]$/, 'h4');
    if (!ALLOWED.has(name)) return '';
    if (name === 'br') return '<br>';
    if (closing) return open.includes(name) ? closeDownTo(open.lastIndexOf(name)) : '';
    if (open.length > 40) return '';
    open.push(name);
    return `<${name}${keptAttributes(name, attributes)}>`;
  });
  return clean + closeDownTo(0);
}

function keptAttributes(name: string, attributes: string): string {
  if (name === 'td' || name === 'th') return attributes.match(SPANS)?.join('') ?? '';
  const link = name === 'a' && LINK.exec(attributes);
  return link ? ` href="${link[1] ?? link[2]}"` : '';
}
