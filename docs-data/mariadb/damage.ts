// From 10.11.19 the help tables are made from Markdown by a script that drops asterisks, breaks code fences,
// leaves backslashes behind and cuts long topics short.
import type { Passage } from '../import/manual.js';
import { isSection, type Section } from '../import/outline.js';
import type { Pages } from '../import/pages.js';
import { topicsOf, type Topic } from './topics.js';

/** Marks of Markdown, and the gaps that an asterisk leaves: `SELECT  FROM`, `COUNT()`, `/ comment /`, `ON db.`. */
const SIGNS =
  /`|\\|\{%|&amp;#x|SELECT +FROM|COUNT\(\)|\[\/[A-Z]|\/[!+]|\bON (\w*\.) |\(\w* ?, ?\)|asterisk|\[\]|wildcard|TO SAVE|&lt;kbd/;
/** Topics whose prose or syntax has asterisks, the loss of which leaves no mark. */
const STARRED = /^(Multiplication|SHOW CREATE PROCEDURE)/;

/**
 * Says what is wrong with a copy of the help tables, if it is of the damaged kind.
 *
 * @throws Error for MySQL's file of the same name, whose text may not be passed on.
 */
export function damageOf(pages: Pages): string | undefined {
  if (!topicsOf(pages).some(({ url }) => url.startsWith('https://mariadb.com/')))
    throw new Error(`${pages.origin} has help tables that are not MariaDB's`);
  const broken = topicsOf(pages).filter(({ text }) => /^``sql$/m.test(text));
  if (!broken.length) return undefined;
  return 'these help tables have damaged text, so examples and many passages are left out; those of MariaDB 10.11.18 are sound';
}

/** What can be trusted of a damaged topic: no example, and no section that was cut short. */
export function soundPart({ name, text }: Topic, page: Section): Section {
  if (STARRED.test(name)) return { ...page, content: [] };
  const whole =
    /\nURL: \S+\s*$/.test(text) && text.length < 14_000 ? page.content : page.content.slice(0, -1);
  return { ...page, content: whole.filter((item) => !(isSection(item) && /Examples?$/.test(item.title))) };
}

export function looksSound({ html = '' }: Passage): boolean {
  const hasExample = /<pre>[^<]*;/.test(html);
  return !SIGNS.test(html) && !hasExample;
}
