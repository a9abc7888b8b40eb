import { test } from 'node:test';
import { cases } from './cases.js';

for (const [name, run] of Object.entries(cases))
  test(name, async () => {
    for (let seed = 1; seed <= 500; seed++) await run(seed);
  });
