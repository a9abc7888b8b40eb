import { splitStream } from 'show-the-docs/sql';
import { statements } from './inputs.js';
import { inFreshProcess, peakMegabytes, round } from './measure.js';

export async function splitDump(bytes) {
  const perBlock = 4000;
  const block = Buffer.from(`${statements(perBlock).join('\n')}\n`);
  const blocks = Math.ceil(bytes / block.length);
  function* chunks() {
    for (let count = 0; count < blocks; count++)
      for (let at = 0; at < block.length; at += 65536) yield block.subarray(at, at + 65536);
  }
  const start = performance.now();
  let found = 0;
  for await (const { text } of splitStream(chunks(), { dialect: 'postgresql' })) if (text) found++;
  if (found !== blocks * perBlock) throw new Error(`Found ${found} statements of ${blocks * perBlock}`);
  return {
    statements: found,
    seconds: round((performance.now() - start) / 1000),
    'peak MB': round(peakMegabytes()),
    'at most': 150,
  };
}

/** `splitStream` on a generated dump. */
export const stream = () => ({ '1 GB': inFreshProcess(import.meta.url, 'splitDump', 2 ** 30) });
