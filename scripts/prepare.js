// npm runs this before it packs, and when it installs from a git URL.
import { run } from './run.js';

// Tools read the standard output of `npm pack`, and its --dry-run must not reach our own `npm ci`.
run(process.execPath, ['scripts/build.js'], {
  stdio: ['ignore', 2, 2],
  env: { ...process.env, npm_config_dry_run: 'false', npm_config_global: 'false' },
});
