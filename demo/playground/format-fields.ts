import type { FormatOptions } from '../../src/show-the-docs.js';
import { choice, json, number, pattern, text, toggle, type Field } from './fields.js';

const letterCase = choice('preserve', 'upper', 'lower', 'capitalize');

/** Typed so that no option of `format` is missed. The most used come first. */
export const formatFields: Record<Exclude<keyof FormatOptions, 'dialect'>, Field> = {
  style: choice('standard', 'expanded', 'aligned', 'tabular', 'preserve'),
  keywordCase: choice('upper', 'lower', 'capitalize', 'preserve'),
  lineWidth: number('80'),
  indentWidth: number('2'),
  useTabs: toggle(),
  commaPosition: choice('trailing', 'leading'),
  functionCase: letterCase,
  typeCase: letterCase,
  identifierCase: letterCase,
  expressionWidth: number('none'),
  wrapAfter: number('none'),
  wrapComments: toggle(),
  breakInsertCommas: toggle(),
  logicalOperatorPosition: choice('leading', 'trailing'),
  denseOperators: toggle(),
  newlineBeforeSemicolon: toggle(),
  linesBetweenStatements: number('as needed'),
  groupTransactions: toggle(true),
  keepBlankLines: toggle(true),
  numberStatements: toggle(),
  finalNewline: { ...choice('as the input', 'true', 'false'), read: JSON.parse },
  lineBreak: {
    hint: 'as the input',
    choices: [
      ['\n', 'LF'],
      ['\r\n', 'CRLF'],
    ],
    read: String,
  },
  stripComments: toggle(),
  truncateStrings: number('none'),
  truncateMarker: text('[...]'),
  addSemicolon: toggle(),
  dropTrailingComma: toggle(),
  params: json('e.g. {"page": "/"}'),
  verbatim: pattern('e.g. <<.*?>>'),
  dynamicCodeQuote: text('e.g. $code$'),
  rules: json('e.g. [{"token": "ON", "breakBefore": true}]'),
  markup: json('e.g. {"keyword": ["*", "*"]}'),
  output: choice('text', 'html', 'ansi', 'python', 'php'),
  inlineStyles: toggle(),
  variableName: text('sql'),
};
