import fs from 'node:fs';
import { createRequire } from 'node:module';

/** Ships web-tree-sitter's runtime beside the grammars. */
export function treeSitter() {
  const runtime = createRequire(import.meta.url).resolve('web-tree-sitter/web-tree-sitter.wasm');
  return {
    name: 'tree-sitter',
    generateBundle() {
      this.emitFile({ type: 'asset', fileName: 'assets/tree-sitter.wasm', source: fs.readFileSync(runtime) });
    },
  };
}
