import type { Filter, Manual } from '../import/manual.js';
import { excerptOf, sectionsIn, squash } from '../import/outline.js';
import { passagesOf, type Table } from '../import/table.js';
import { commands } from './commands.js';
import { functions } from './functions.js';
import { openPage, parsePage, urlOf, versionOf } from './outline.js';
import { definitionTable } from './tables/definitions.js';
import { expressionTable } from './tables/expressions.js';
import { queryTable } from './tables/queries.js';
import { typeTable } from './tables/types.js';

/** What only the manuals after PostgreSQL 15 have. */
const laterTable: Table = [['function:json_table', 'functions-json > #FUNCTIONS-SQLJSON-TABLE']];

const tables: Filter = function* (pages, context) {
  const table = [...queryTable, ...expressionTable, ...typeTable, ...definitionTable];
  const open = (name: string) => openPage(pages, name);
  yield* passagesOf(table, open, context);
  yield* passagesOf(laterTable, open);
};

/** The server's settings, then the storage parameters of tables and indexes. */
const settings: Filter = function* (pages) {
  for (const file of [...pages.list('runtime-config-*.html'), 'sql-createtable.html', 'sql-createindex.html'])
    for (const section of sectionsIn(openPage(pages, file.replace('.html', ''))!)) {
      if (!section.term || !/^(GUC|(INDEX-)?RELOPTION)-/.test(section.ids[0])) continue;
      const names = section.term.texts.flatMap((text) => /^\w+/.exec(text)?.[0] ?? []);
      const keys = names.map((name) => `setting:${name.toLowerCase()}`);
      yield { ...excerptOf(section), title: names.join(', '), keys };
    }
};

export const manual: Manual = {
  repository: {
    marker: 'sql-select.html',
    files: ['*.html'],
    installed: [
      '/usr/share/doc/postgresql-doc-*/html/sql-select.html',
      '/usr/local/pgsql/share/doc/html/sql-select.html',
      '/usr/pgsql-*/doc/html/sql-select.html',
    ],
    debian: 'postgresql-doc-[0-9]+',
    upstream: 'https://ftp.postgresql.org/pub/source/v17.6/postgresql-17.6-docs.tar.gz',
  },
  filters: [tables, functions, commands, settings],
  describe(pages) {
    const $ = parsePage(pages, 'legalnotice.html');
    const paragraphs = $('.legalnotice p')
      .toArray()
      .map((paragraph) => squash($(paragraph).text()));
    return {
      source: `PostgreSQL ${versionOf(pages, 'index.html')} manual`,
      licence: {
        name: 'PostgreSQL Licence',
        notice: paragraphs.filter((text) => text.includes('Copyright ©')).join('. '),
        url: urlOf(pages, 'legalnotice.html'),
      },
      licenceText: `${paragraphs.join('\n\n')}\n`,
    };
  },
};
