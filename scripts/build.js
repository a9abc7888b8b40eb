import fs from 'node:fs';
import { install, run, runTool } from './run.js';

install();
if (fs.existsSync('docs-data/getdocs.ts')) runTool('tsx', 'docs-data/getdocs.ts', '--missing');
fs.rmSync('dist', { recursive: true, force: true });
runTool('tsc', '-p', 'tsconfig.build.json');
runTool('rollup', '-c', '--silent');
run(process.execPath, ['scripts/custom-elements.js']);
