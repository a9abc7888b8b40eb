const bundle = new URL('dist/show-the-docs.js', location.href);

/** No more than HTML needs, so that the snippet stays readable. */
const escapeText = (text: string) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');

/** The HTML that shows this code on another page. */
export function embedSnippet(code: string, attributes: Record<string, string>): string {
  const written = Object.entries(attributes).map(([name, value]) =>
    value ? ` ${name}="${escapeText(value).replaceAll('"', '&quot;')}"` : ` ${name}`,
  );
  const block = `<pre><code>${escapeText(code)}</code></pre>`;
  const theme =
    attributes.class && new URL(`themes/${encodeURIComponent(attributes.class)}.css`, location.href);
  return [
    `<script type="module" src="${bundle}"></script>`,
    ...(theme ? [`<link rel="stylesheet" href="${theme}">`] : []),
    `<show-the-docs${written.join('')}>${block}</show-the-docs>`,
  ].join('\n');
}

/** A value as JavaScript. */
export function literal(value: unknown): string {
  if (value instanceof RegExp) return String(value);
  if (Array.isArray(value)) return `[${value.map(literal).join(', ')}]`;
  if (typeof value === 'string' && /^[\w ]*$/.test(value)) return `'${value}'`;
  if (typeof value !== 'object' || !value) return JSON.stringify(value);
  const members = Object.entries(value).map(
    ([name, member]) => `${/^[a-z]\w*$/i.test(name) ? name : literal(name)}: ${literal(member)}`,
  );
  return `{ ${members.join(', ')} }`;
}

/** A module that imports `names` and then runs `lines`. */
export function callSnippet(names: string, ...lines: string[]): string {
  const entry = lines.some((line) => line.includes('= await')) ? 'show-the-docs' : 'show-the-docs/sql';
  return [`import { ${names} } from '${entry}';`, '', ...lines].join('\n');
}
