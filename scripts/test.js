import { install, run, runTool } from './run.js';

install();
run(process.execPath, ['scripts/build.js']);
const { globSync } = await import('tinyglobby');
run(process.execPath, [
  '--import',
  'tsx',
  '--test',
  '--test-reporter=spec',
  ...globSync('test/**/*.test.js').sort(),
]);
runTool('web-test-runner');
