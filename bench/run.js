// npm run bench [-- SECTION…].
import os from 'node:os';

const sections = {
  peers: async () => (await import('./peers.js')).peers(),
  annotation: async () => (await import('./annotation.js')).annotation(),
  leaks: async () => (await import('./annotation.js')).leaks(),
  page: async () => ({ '100 elements': await (await import('./page.js')).measurePage() }),
  stream: async () => (await import('./stream.js')).stream(),
  growth: async () => (await import('./growth.js')).growth(),
};

const wanted = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(sections);
const unknown = wanted.find((name) => !Object.hasOwn(sections, name));
if (unknown) {
  console.error(`No section "${unknown}"; there are: ${Object.keys(sections).join(', ')}`);
  process.exit(2);
}
console.log(`Node ${process.version}, ${os.availableParallelism()} × ${os.cpus()[0].model}`);
for (const name of wanted) {
  console.log(`\n${name}`);
  console.table(await sections[name]());
}
