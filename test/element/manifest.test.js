import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';

const root = path.join(import.meta.dirname, '../..');
const read = (file) => fs.readFileSync(path.join(root, file), 'utf8');
const [element] = JSON.parse(read('dist/custom-elements.json')).modules[0].declarations;
const names = (list) => list.map(({ name }) => name).sort();

test("the manifest lists the element's attributes, its members and its events", () => {
  assert.equal(element.tagName, 'show-the-docs');
  assert.deepEqual(
    names(element.attributes),
    'docs format lang language line-numbers manual src theme'.split(' '),
  );
  assert.deepEqual(names(element.events), ['docs-close', 'docs-error', 'docs-open', 'docs-ready']);
  for (const member of ['annotations', 'close', 'code', 'open', 'ready'])
    assert.ok(names(element.members).includes(member), member);
  for (const { name, description } of [...element.attributes, ...element.members])
    assert.ok(description, name);
});

test('the manifest lists the custom properties that the styles use', () => {
  const styles = ['.', 'reader', 'viewer'].map((folder) => read(`src/element/${folder}/styles.ts`)).join();
  assert.deepEqual(
    names(element.cssProperties),
    [...new Set(styles.match(/--show-the-docs-[a-z-]+/g))].sort(),
  );
});

test('the docs name all that the manifest lists', () => {
  const docs = read('docs/embedding.md') + read('docs/theming.md');
  const { attributes, members, events, cssParts, cssProperties } = element;
  for (const name of names([...attributes, ...members, ...events, ...cssParts, ...cssProperties]))
    assert.match(docs, new RegExp(`\`${name}[\`(]`));
});
