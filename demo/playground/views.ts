import { create } from './dom.js';

/** A table longer than this would stall the page at each keystroke. */
const mostRows = 1000;

/** The same element serves every result, so that typing does not make the page flicker. */
const snippet = document.createElement('show-the-docs');

export function showCode(code: string, attributes: Record<string, string>): HTMLElement {
  for (const name of ['language', 'docs', 'format', 'line-numbers', 'theme', 'manual', 'class'])
    if (!(name in attributes)) snippet.removeAttribute(name);
    else if (snippet.getAttribute(name) !== attributes[name]) snippet.setAttribute(name, attributes[name]);
  if (snippet.code !== code) snippet.code = code;
  return snippet;
}

export function showText(text: string): HTMLElement {
  const listing = create('pre', { className: 'listing', tabIndex: 0, translate: false }, text);
  return create('div', { className: 'card' }, listing);
}

/** Only for HTML in which the package has escaped all that the user gave. */
export function showHtml(html: string): HTMLElement {
  const listing = create('div', { className: 'listing rendered', tabIndex: 0, innerHTML: html });
  return create('div', { className: 'card' }, listing);
}

export function showNotice(text: string, kind = ''): HTMLElement {
  return create('p', { className: `notice ${kind}`, role: 'status' }, text);
}

/** One row for each item, and a column for each member of the first. */
export function showTable(items: readonly object[], whenEmpty: string): HTMLElement[] {
  if (!items.length) return [showNotice(whenEmpty)];
  const row = (cell: 'th' | 'td', values: unknown[]) =>
    create('tr', {}, ...values.map((value) => create(cell, {}, String(value ?? ''))));
  const table = create(
    'table',
    { translate: false },
    create('thead', {}, row('th', Object.keys(items[0]))),
    create('tbody', {}, ...items.slice(0, mostRows).map((item) => row('td', Object.values(item)))),
  );
  const rest =
    items.length > mostRows ? [showNotice(`These are the first ${mostRows} of ${items.length}.`)] : [];
  return [create('div', { className: 'card table', tabIndex: 0 }, table), ...rest];
}
