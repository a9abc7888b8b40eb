import fs from 'node:fs';
import path from 'node:path';
import { globSync } from 'tinyglobby';

/** Puts the grammars, the imported manuals and our notes into `dist/assets/`, one flat folder. */
export function copyAssets() {
  return {
    name: 'copy-assets',
    generateBundle() {
      for (const file of globSync(['grammars/*/*.wasm', 'docs-data/built/*/*', 'docs-data/*/*-notes.json']))
        this.emitFile({
          type: 'asset',
          fileName: `assets/${path.basename(file)}`,
          source: fs.readFileSync(file),
        });
    },
  };
}
