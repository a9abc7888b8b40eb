import fs from 'node:fs';
import path from 'node:path';
import { runTool, scratchFolder, type Progress } from './tools.js';

const TIMEOUT_MS = 120_000;

/**
 * Downloads a project's own archive and unpacks it into a folder, which lasts until the loop over this ends.
 * With `SHOW_THE_DOCS_MIRROR` set, the file of the same name comes from under that URL instead.
 */
export async function* unpackUpstream(upstream: string, progress: Progress) {
  using scratch = scratchFolder();
  const name = path.posix.basename(upstream);
  const mirror = process.env.SHOW_THE_DOCS_MIRROR;
  const url = mirror ? `${mirror.replace(/\/$/, '')}/${name}` : upstream;

  progress(`downloading ${url}`);
  fs.writeFileSync(path.join(scratch.path, name), await download(url));
  const untar = () => runTool('tar', ['-xf', name], scratch.path);
  // The tar of macOS and Windows reads zip files; GNU's does not.
  if (name.endsWith('.zip')) await untar().catch(() => runTool('unzip', ['-qo', name], scratch.path));
  else if (name.includes('.tar')) await untar();
  yield { folder: scratch.path, name };
}

async function download(url: string): Promise<Uint8Array> {
  try {
    const response = await fetch(url, { signal: AbortSignal.timeout(TIMEOUT_MS) });
    if (!response.ok) throw new Error(`HTTP ${response.status}`);
    return new Uint8Array(await response.arrayBuffer());
  } catch (error) {
    const { message, cause } = error as Error;
    throw new Error(`${url}: ${(cause as Error | undefined)?.message ?? message}`, { cause: error });
  }
}
