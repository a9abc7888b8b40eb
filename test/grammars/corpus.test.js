// Runs every grammar's tree-sitter corpus against its committed .wasm, so that no toolchain is needed.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { describe, test } from 'node:test';
import { globSync } from 'tinyglobby';
import { Language, Parser } from 'web-tree-sitter';
import { grammarFolders, isFresh, wasmOf } from '../../grammars/stamp.ts';

/** The cases of one corpus file: a name between rows of `=`, the input, a row of `-`, the tree. */
function readCases(file) {
  const [, ...parts] = fs.readFileSync(file, 'utf8').split(/^={3,}\r?\n([^]*?)\r?\n={3,}\r?\n/m);
  const cases = [];
  for (let i = 0; i < parts.length; i += 2) {
    const [, input, tree] = /^([^]*)\r?\n-{3,}\r?\n([^]*)$/.exec(parts[i + 1]);
    cases.push({ name: parts[i], input, tree: tree.replace(/\s+/g, ' ').replaceAll(' )', ')').trim() });
  }
  return cases;
}

const FIELD = /\w+: /g;

await Parser.init();

for (const folder of grammarFolders()) {
  const parser = new Parser().setLanguage(await Language.load(wasmOf(folder)));
  const cases = globSync('test/corpus/*.txt', { cwd: folder, absolute: true }).flatMap(readCases);

  describe(`the ${path.basename(folder)} grammar`, () => {
    test('was built from its present sources', () => assert.ok(isFresh(folder), 'run `npm run grammars`'));
    test('has corpus tests', () => assert.ok(cases.length > 0));
    for (const { name, input, tree: expected } of cases)
      test(name, () => {
        const tree = parser.parse(input);
        const actual = tree.rootNode.toString();
        tree.delete();
        // As in `tree-sitter test`, fields count only where the expected tree names some.
        assert.equal(expected.match(FIELD) ? actual : actual.replace(FIELD, ''), expected);
      });
  });
}
