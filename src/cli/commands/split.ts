import fs from 'node:fs';
import path from 'node:path';
import { splitStream, type Statement } from '../../sql.js';
import { withFinalNewline } from '../code-output.js';
import type { Command } from '../command.js';
import { checkExclusive, withContext } from '../errors.js';
import { Progress } from '../progress.js';
import type { Source } from '../source.js';
import { countOf, defuseLine, print, toJson, warn } from '../terminal.js';

/** Where statements go. `flush` is called whenever the input has no more at hand. */
interface Sink {
  add(statement: Statement, source: Source): void;
  flush?(): Promise<void>;
  finish?(): Promise<void>;
}

export const split: Command = {
  summary: 'Split a SQL script of any size into its statements',
  details: 'Prints a line of JSON for each: text, start, end, line, type and, with several inputs, file.',
  flags: {
    'out-dir': { short: 'o', value: 'FOLDER', help: 'Write a numbered file for each statement instead' },
    json: { help: 'Print lines of JSON, which is the default' },
  },
  examples: [
    ['Make a file of each statement', 'show-the-docs split dump.sql --out-dir statements'],
    ['See what a dump holds', 'gunzip -c dump.sql.gz | show-the-docs split | jq -r .type | sort | uniq -c'],
  ],
  start(flags, several) {
    checkExclusive(flags, 'out-dir', 'json');
    const folder = flags['out-dir'];
    const sink = typeof folder === 'string' ? toFiles(folder) : toJsonLines(several);
    // Lines of JSON on the same screen are progress enough.
    const quiet = folder === undefined && !!process.stdout.isTTY;
    return { process: (source) => splitSource(source, sink, quiet), finish: sink.finish };
  },
};

async function splitSource(source: Source, sink: Sink, quiet: boolean): Promise<void> {
  const size = source.file === undefined ? 0 : fs.statSync(source.file).size;
  const progress = new Progress();
  let count = 0;
  const describe = () => {
    const done = `${(source.bytesRead / 1e6).toFixed(1)} MB, ${countOf(count, 'statement')}`;
    const share = size ? `${Math.floor((100 * source.bytesRead) / size)}%, ` : '';
    return `${share}${done}: ${defuseLine(source.name)}`;
  };
  async function* chunks() {
    for await (const chunk of source.chunks(() => progress.clear())) {
      yield chunk;
      await sink.flush?.();
      if (!quiet) progress.update(describe);
    }
  }
  try {
    for await (const statement of splitStream(chunks(), { dialect: source.dialect })) {
      sink.add(statement, source);
      count++;
    }
  } finally {
    progress.clear();
    await sink.flush?.();
  }
}

function toJsonLines(named: boolean): Sink {
  let pending = '';
  return {
    add(statement, { name }) {
      pending += `${toJson(named ? { file: name, ...statement } : statement)}\n`;
    },
    async flush() {
      if (pending) await print(pending);
      pending = '';
    },
  };
}

function toFiles(folder: string): Sink {
  withContext(folder, () => {
    fs.mkdirSync(folder, { recursive: true });
    if (fs.readdirSync(folder).some((name) => /^\d{6,}-[a-z-]*\.sql$/.test(name)))
      throw new Error('it holds the files of an earlier split. Remove them, or choose another folder.');
  });
  let count = 0;
  return {
    add({ text, type }) {
      const label = type.toLowerCase().replace(/[^a-z]+/g, '-');
      const file = path.join(folder, `${String(count + 1).padStart(6, '0')}-${label.slice(0, 40)}.sql`);
      withContext(`cannot write ${file}`, () => createFile(file, withFinalNewline(text)));
      count++;
    },
    finish: async () => warn(`Wrote ${countOf(count, 'statement')} to ${folder}`),
  };
}

/** Leaves no half of a statement behind, which someone might run. */
function createFile(file: string, text: string): void {
  const descriptor = fs.openSync(file, 'wx');
  try {
    fs.writeFileSync(descriptor, text);
  } catch (error) {
    fs.rmSync(file);
    throw error;
  } finally {
    fs.closeSync(descriptor);
  }
}
