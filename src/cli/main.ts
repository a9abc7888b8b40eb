#!/usr/bin/env node
import { describeError } from './errors.js';
import { run } from './run.js';
import { warn } from './terminal.js';

process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  // A reader such as `head` has all that it wants.
  if (error.code === 'EPIPE') process.exit();
  warn(`show-the-docs: cannot write the output: ${describeError(error)}`);
  process.exit(2);
});
// With nowhere to report to, the exit status still tells.
process.stderr.on('error', () => {});

await run(process.argv.slice(2));
