import { Char, isDigit, isLetterOrDigit } from './lexer/characters.js';

const OPERATOR = '+-*/<>=~!%^&|@#?:';
const WORD_LIKE = '$@#\'"`';

/**
 * Whether two tokens could be read differently, in some dialect, with nothing between them. It takes the
 * last character of the first and the first character of the second.
 */
export function wouldJoin(last: number, first: number): boolean {
  const among = (characters: string, code: number) => characters.includes(String.fromCharCode(code));
  const wordLike = (code: number) => isLetterOrDigit(code) || among(WORD_LIKE, code);
  if (wordLike(last) && wordLike(first)) return true;
  if (among(OPERATOR, last) && among(OPERATOR, first)) return true;
  if (last === Char.Dot) return isDigit(first);
  if (first === Char.Dot) return isDigit(last);
  if (last === Char.OpenBrace) return among('{%#', first);
  if (last === Char.CloseBracket) return first === Char.CloseBracket;
  return among(':%?&', last) && wordLike(first);
}
