// The long fuzz run: npm run fuzz [-- SECONDS [FIRST_SEED]]
import { cases } from './cases.js';

const [seconds = 600, first = Date.now() % 1e9] = process.argv.slice(2).map(Number);
if (!(seconds > 0) || !Number.isInteger(first)) {
  console.error('Usage: npm run fuzz [-- SECONDS [FIRST_SEED]]');
  process.exit(2);
}
console.log(`From seed ${first}, for ${seconds} s`);
const failures = new Map();
let seed = first;
for (const end = Date.now() + 1000 * seconds; Date.now() < end; seed++)
  for (const [name, run] of Object.entries(cases))
    await run(seed).catch(({ message, cause }) => {
      failures.set(name, (failures.get(name) ?? 0) + 1);
      if (failures.get(name) <= 3) console.error(`${name}\n  ${message}\n  ${cause.message.split('\n')[0]}`);
    });
console.log(`${seed - first} inputs for each of ${Object.keys(cases).length} properties`);
for (const [name, count] of failures) console.log(`${count} failed: ${name}`);
process.exitCode = failures.size ? 1 : 0;
