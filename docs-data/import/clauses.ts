import type { Passage } from './manual.js';
import { excerptOf, excerptWhere, sectionsIn, type Section } from './outline.js';

/** Words that mean little alone. They lead to the clause that they are in. */
const GLUE = new Set('a all and any as at by for from if in into is no not of on or set to with'.split(' '));
const MOST_MENTIONS = 4;

/** What a manual says of one statement. */
export interface StatementPage {
  /** In lower case. */
  name: string;
  /** Its description and parameters, without examples. */
  body: Section;
  /** Its syntax, with keywords in capitals. */
  synopsis: string;
}

/**
 * Finds a passage for each clause and keyword of a statement, best evidence first: a section headed by it, the
 * definition of the parameter that follows it in the synopsis, a heading that has it, or the paragraphs that
 * mention it.
 */
export function* clausesOf({ name, body, synopsis }: StatementPage): Iterable<Passage> {
  const sections = sectionsIn(body);
  const isOwn = (phrase: string) => !GLUE.has(phrase) && !` ${name} `.includes(` ${phrase} `);
  const keysOf = (phrases: string[]) => phrases.filter(isOwn).map((phrase) => `in:${name}/${phrase}`);
  const passage = (section: Section, phrases: string[]) => {
    const excerpt = excerptOf(section);
    const title = `${name.toUpperCase()}: ${section.title.replace(/ [[({].*/, '')}`;
    return { ...excerpt, title, keys: excerpt.html ? keysOf(phrases) : [] };
  };
  const headed = sections.map((section) => {
    const headings = section.term?.texts ?? [section.title.replace(`${name.toUpperCase()} `, '')];
    return { section, phrases: headings.flatMap(leadingPhrases) };
  });

  for (const { section, phrases } of headed) yield passage(section, phrases);

  for (const [, keywords, parameter] of synopsis.matchAll(
    /\b([A-Z][A-Z_ ]*[A-Z])(?: \[ \w+ \]| \[?=\]?| \()? '?([a-z_]+)\b/g,
  )) {
    const section = sections.find(({ term }) => term?.texts.includes(parameter));
    const phrase = keywords.toLowerCase();
    if (section && !phrase.startsWith(name)) yield passage(section, [phrase]);
  }

  for (const word of new Set(synopsis.match(/\b[A-Z][A-Z_\d]+\b/g))) {
    const phrase = word.toLowerCase();
    const mention = new RegExp(`\\b${word}\\b`);
    const headings = headed.filter(({ section }) => mention.test(section.title));
    if (headings.length === 1) yield passage(headings[0].section, [phrase]);
    if (headings.length || !isOwn(phrase)) continue;
    let mentions = 0;
    const excerpt = excerptWhere(body, ({ text }) => mention.test(text) && ++mentions <= MOST_MENTIONS);
    if (excerpt) yield { ...excerpt, title: `${name.toUpperCase()}: ${word}`, keys: keysOf([phrase]) };
  }
}

/** The runs of keywords that a heading can start with: `ADD [ COLUMN ] name` gives `add` and `add column`. */
export function leadingPhrases(heading: string): string[] {
  const phrases = spellings(heading.replace(/(?<=[A-Z]) or (?=[A-Z])/g, '/').replace(/ ?\/ ?/g, '/'))
    .flatMap(splitSlashes)
    .map((text) => /^(?:[A-Z][A-Z_\d]+(?: +|$|(?==)))*/.exec(text.trim())![0]);
  return [...new Set(phrases.map((phrase) => phrase.trim().replace(/ +/g, ' ').toLowerCase()))].filter(
    Boolean,
  );
}

/** Expands `[ optional ]` and `{ one | other }` as far as the leading keywords go. */
function spellings(text: string): string[] {
  const group = /^([A-Z_/ ]*)(?:\[([^[\]{}]*)\]|\{([^[\]{}]*)\})/.exec(text);
  if (!group) return [text];
  const [whole, before, optional, required] = group;
  const choices = (optional === undefined ? required : `|${optional}`).split('|');
  return choices.flatMap((choice) => spellings(`${before}${choice}${text.slice(whole.length)}`));
}

/** `SET/DROP DEFAULT` shares its ending, `RENAME INDEX/KEY` its beginning, and `NO SQL/CONTAINS SQL` neither. */
function splitSlashes(text: string): string[] {
  const choices = text.split('/');
  const [first, second = ''] = choices.map((choice) => choice.split(' '));
  if (choices.length !== 2 || first.length > 1 === second.length > 1) return choices;
  if (second.length > 1) return [[...first, ...second.slice(1)].join(' '), choices[1]];
  return [choices[0], [...first.slice(0, -1), ...second].join(' ')];
}
