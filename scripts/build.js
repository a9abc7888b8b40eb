import fs from 'node:fs';
import { install, run, runTool } from './run.js';

install();
runTool('tsx', 'docs-data/getdocs.ts', '--missing');
fs.rmSync('dist', { recursive: true, force: true });
run(process.execPath, ['scripts/compile.js']);
runTool('rollup', '-c', '--silent');
run(process.execPath, ['scripts/custom-elements.js']);
