// Writes dist/custom-elements.json from the element's doc comments.
import fs from 'node:fs';
import { create, ts } from '@custom-elements-manifest/analyzer';
import { litPlugin } from '@custom-elements-manifest/analyzer/src/features/framework-plugins/lit/lit.js';

const root = new URL('../', import.meta.url);
const file = 'src/element/show-the-docs.ts';
const source = ts.createSourceFile(
  file,
  fs.readFileSync(new URL(file, root), 'utf8'),
  ts.ScriptTarget.ES2022,
  true,
);
const manifest = create({ modules: [source], plugins: litPlugin() });

// Consumers import the bundle, and see only the public members.
const [module] = manifest.modules;
const element = module.declarations.find(({ name }) => name === 'ShowTheDocs');
element.members = element.members.filter(
  ({ name, privacy }) => !name.startsWith('#') && (privacy ?? 'public') === 'public',
);
module.path = 'dist/show-the-docs.js';
module.declarations = [element];
const declaration = { name: element.name, module: module.path };
module.exports = [
  { kind: 'js', name: element.name, declaration },
  { kind: 'custom-element-definition', name: element.tagName, declaration },
];

fs.mkdirSync(new URL('dist', root), { recursive: true });
fs.writeFileSync(new URL('dist/custom-elements.json', root), `${JSON.stringify(manifest, null, 2)}\n`);
