import { createRequire } from 'node:module';
import { compress, format, highlight, splitQuery } from 'show-the-docs/sql';
import { statements } from './inputs.js';
import { race, round } from './measure.js';

const load = createRequire(import.meta.url);

/** Each toolkit function beside the libraries that do the same job. */
export async function peers() {
  const dbgate = load('dbgate-query-splitter');
  const prism = load('prismjs');
  load('prismjs/components/prism-sql');
  const formatters = {
    'sql-formatter': (sql) => load('sql-formatter').format(sql, { language: 'postgresql' }),
    '@sqltools/formatter': (sql) => load('@sqltools/formatter').format(sql),
  };
  const highlighters = {
    'sql-highlight': (sql) => load('sql-highlight').highlight(sql, { html: true }),
    prismjs: (sql) => prism.highlight(sql, prism.languages.sql, 'sql'),
    'highlight.js': (sql) => load('highlight.js').highlight(sql, { language: 'sql' }).value,
  };
  const splitters = {
    'dbgate-query-splitter': (sql) => dbgate.splitQuery(sql, dbgate.postgreSplitterOptions),
  };
  const script = [statements(500).join('\n')];
  const dump = [statements(4000).join('\n')];
  const rows = {};
  for (const [job, ours, inputs, others, target] of [
    ['format, single queries', format, statements(200), formatters, 1.5],
    ['format, a script', format, script, formatters, 5],
    ['splitQuery', splitQuery, dump, splitters, 8],
    ['compress', compress, dump, { 'pg-minify': load('pg-minify') }, 4],
    ['highlight', highlight, script, highlighters, 5],
  ]) {
    // The text differs in each round, so no cache can answer; reading the result flattens a lazy string.
    const onInputs = (run) => (turn) => inputs.map((sql) => run(sql + ' '.repeat(turn)).at(-1));
    const contenders = Object.entries({ ...others, ours: (sql) => ours(sql, { dialect: 'postgresql' }) });
    const { ours: time, ...times } = await race(
      Object.fromEntries(contenders.map(([name, run]) => [name, onInputs(run)])),
    );
    const [peer, peerTime] = Object.entries(times).sort((a, b) => a[1] - b[1])[0];
    const speed = (milliseconds) => round(inputs.join('').length / 1000 / milliseconds);
    rows[job] = {
      'MB/s': speed(time),
      'fastest peer': peer,
      'its MB/s': speed(peerTime),
      ratio: round(peerTime / time),
      target,
    };
  }
  return rows;
}
