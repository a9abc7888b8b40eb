// Builds the package and the demo, then serves the demo on loopback. With --no-serve, it only builds.
import { run } from './run.js';

const host = '127.0.0.1';
const port = process.env.PORT ? Number(process.env.PORT) : undefined;

run(process.execPath, ['scripts/build.js']);

// In a fresh clone these can be imported only now, since the build installs them.
const { context } = await import('esbuild');
const { buildDemo } = await import('./demo.js');
const site = await buildDemo();

if (process.argv.includes('--no-serve')) console.log(`The demo is in ${site}`);
else {
  const server = await context({});
  try {
    // Any origin may load the bundle, so that the playground's embed snippet works on a page of your own.
    const served = await server.serve({ servedir: site, host, port, cors: { origin: '*' } });
    console.log(`\nThe demo is at http://${host}:${served.port}/ (Ctrl+C stops it)`);
  } catch (error) {
    console.error(`Cannot serve the demo: ${error.message}. Set PORT to a free port, or unset it.`);
    process.exit(1);
  }
}
