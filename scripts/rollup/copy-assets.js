import fs from 'node:fs';
import path from 'node:path';
import { globSync } from 'tinyglobby';

/** Puts the grammars and the imported manuals into `dist/assets/`, one flat folder. */
export function copyAssets() {
  return {
    name: 'copy-assets',
    generateBundle() {
      for (const file of globSync(['grammars/*/*.wasm', 'docs-data/built/*/*']))
        this.emitFile({
          type: 'asset',
          fileName: `assets/${path.basename(file)}`,
          source: fs.readFileSync(file),
        });
    },
  };
}
