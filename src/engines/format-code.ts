import { anObject, aString, check } from '../sql/arguments.js';
import { checkLimit } from '../sql/limits.js';
import type { Lang } from './language.js';
import { formatterOf, parserOf } from './load.js';
import { requireLanguage } from './registry.js';

/** The language, and the options of its formatter. */
export type FormatCodeOptions = { lang?: Lang } & Record<string, unknown>;

export async function formatCode(code: string, given: FormatCodeOptions = {}): Promise<string> {
  check('code', code, aString);
  check('options', given, anObject);
  const { lang = 'sql', ...options } = given;
  const language = requireLanguage(lang);
  const formatter = await formatterOf(language);
  const parse = async () => {
    checkLimit('annotationSize', code.length);
    return (await parserOf(language))(code);
  };
  return formatter ? formatter({ code, lang, options, parse }) : code;
}
