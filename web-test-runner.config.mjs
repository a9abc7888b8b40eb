import { chromeLauncher } from '@web/test-runner';
import {
  emulateMediaPlugin,
  sendKeysPlugin,
  sendMousePlugin,
  setViewportPlugin,
} from '@web/test-runner-commands/plugins';
import { chromiumArgs, findChromium } from './scripts/chromium.js';

const executablePath = await findChromium().catch((error) => {
  console.error(error.message);
  process.exit(1);
});

export default {
  files: 'test/**/*.browser.js',
  hostname: '127.0.0.1',
  nodeResolve: true,
  preserveSymlinks: true,
  // Focus, hover and the clipboard belong to one page at a time.
  concurrency: 1,
  browsers: [chromeLauncher({ launchOptions: { executablePath, args: chromiumArgs } })],
  plugins: [emulateMediaPlugin(), sendKeysPlugin(), sendMousePlugin(), setViewportPlugin()],
  testFramework: { config: { timeout: 20_000 } },
};
