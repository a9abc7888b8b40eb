import { perPage, type Pages } from '../import/pages.js';

export const HELP_FILE = 'fill_help_tables.sql';

/** One row of MariaDB's `help_topic` table. */
export interface Topic {
  name: string;
  category: string;
  text: string;
  url: string;
}

const STRING = String.raw`'([^'\\]*(?:(?:\\.|'')[^'\\]*)*)'`;
const row = (table: string, ...values: string[]) =>
  new RegExp(String.raw`^insert into ${table} \([^)]*\) values \(${values.join(', ?')}`, 'gims');
const CATEGORY = row('help_category', '(\\d+)', STRING);
const TOPIC = row('help_topic', '(\\d+)', '(\\d+)', STRING, STRING, STRING, STRING);
const CONTINUATION = new RegExp(
  String.raw`^update help_topic set description = CONCAT\(description, ${STRING}\) WHERE help_topic_id = (\d+)`,
  'gims',
);
const ESCAPES = new Map(Object.entries({ n: '\n', r: '', t: '\t' }));

function unquote(literal: string): string {
  return literal.replace(/\\(.)|''/gs, (_, escaped = "'") => ESCAPES.get(escaped) ?? escaped);
}

/** Reads the script that fills the help tables, in either of its formats. */
function parseTopics(script: string): Topic[] {
  const categories = new Map([...script.matchAll(CATEGORY)].map(([, id, name]) => [id, name]));
  const topics = new Map<string, Topic>();
  for (const [, id, category, name, text, , url] of script.matchAll(TOPIC))
    topics.set(id, {
      name: unquote(name).replaceAll('\\', ''),
      category: categories.get(category) ?? '',
      text: unquote(text),
      url: url.replace(/\/README$/, ''),
    });
  for (const [, more, id] of script.matchAll(CONTINUATION)) topics.get(id)!.text += unquote(more);
  return [...topics.values()];
}

const readTopics = perPage((pages, file) => parseTopics(pages.text(file)));

export const topicsOf = (pages: Pages) => readTopics(pages, HELP_FILE);

/** The topics of `pages`, each with the address that a later copy gives it: the older addresses are retired. */
export function withLinksFrom(later: Pages[], pages: Pages): Topic[] {
  const slugOf = (url: string) => /([^/]*)\/?$/.exec(url)![1];
  const links = new Map<string, string>();
  for (const { name, url } of later.flatMap(topicsOf))
    links.set(`name ${name.toLowerCase()}`, url).set(`slug ${slugOf(url)}`, url);
  return topicsOf(pages).map((topic) => {
    const url = links.get(`name ${topic.name.toLowerCase()}`) ?? links.get(`slug ${slugOf(topic.url)}`);
    return { ...topic, url: url ?? topic.url };
  });
}
