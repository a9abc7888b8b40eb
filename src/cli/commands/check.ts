import { validate, type Diagnostic } from '../../sql.js';
import type { Command } from '../command.js';
import { bold, columnsOf, defuseLine, dim, print, red, toJson } from '../terminal.js';

/** How much of a long line is shown, before the problem and from it on. */
const reach = { before: 60, after: 60 };

export const check: Command = {
  summary: 'Find unclosed brackets and strings, and other slips in SQL',
  details: 'Prints file:line:column and the source line for each, and nothing for good SQL.',
  flags: { json: { help: 'Print a line of JSON for each problem' } },
  examples: [
    ['Check every migration', 'show-the-docs check "migrations/**/*.sql"'],
    ['Check a script for SQL Server', 'show-the-docs check --lang tsql deploy.sql'],
  ],
  start: ({ json }) => ({
    async process(source, found) {
      const { dialect, name } = source;
      const sql = await source.read();
      for (const problem of validate(sql, { dialect })) {
        found();
        await print(json ? `${toJson({ file: name, ...problem })}\n` : describe(problem, name, sql));
      }
    },
  }),
};

function describe(
  { line, column, message, code, start, end }: Diagnostic,
  name: string,
  sql: string,
): string {
  const [before, after] = excerpt(sql, start);
  const marked = after.slice(0, end - start);
  const [number, margin] = [` ${line} | `, ` ${' '.repeat(String(line).length)} | `];
  return [
    `${bold(`${defuseLine(name)}:${line}:${column}:`)} ${defuseLine(message)} ${dim(`[${code}]`)}`,
    dim(number) + before + after,
    dim(margin) + ' '.repeat(columnsOf(before)) + red('^'.repeat(Math.max(1, columnsOf(marked)))),
    '',
  ].join('\n');
}

/** The line round `at`, in two parts, each cut short if it is long. A tab becomes a space. */
function excerpt(sql: string, at: number): [before: string, after: string] {
  const [before, after] = [
    sql.slice(Math.max(0, at - reach.before), at),
    sql.slice(at, at + reach.after),
  ].map((text) => text.split(/\r\n?|\n/));
  const show = (text: string) => defuseLine(text).replaceAll('\t', ' ');
  return [
    (before.length === 1 && at > reach.before ? '…' : '') + show(before.at(-1)!),
    show(after[0]) + (after.length === 1 && at + reach.after < sql.length ? '…' : ''),
  ];
}
