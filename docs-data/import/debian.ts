import fs from 'node:fs';
import path from 'node:path';
import { runTool, scratchFolder, type Progress } from './tools.js';

/**
 * Downloads and unpacks each version of a Debian package that apt knows, newest first. Each folder lasts until
 * the next is asked for. It needs no root: where the system's package lists are absent or stale, it fetches
 * lists of its own.
 */
export async function* unpackDebianPackages(pattern: string, progress: Progress) {
  using scratch = scratchFolder();
  const done = new Set<string>();
  let failure = new Error(`apt knows no package ${pattern}`);

  for (const ownLists of [false, true]) {
    const options = ownLists ? await fetchLists(scratch.path, progress) : [];
    const versions = await listVersions(pattern, options);
    for (const version of versions.filter((version) => !done.has(version))) {
      progress(`downloading Debian's ${version}`);
      const folder = fs.mkdtempSync(path.join(scratch.path, 'package-'));
      try {
        await runTool('apt-get', [...options, 'download', version], folder);
        await runTool('dpkg-deb', ['-x', fs.readdirSync(folder)[0], '.'], folder);
      } catch (error) {
        failure = error as Error;
        continue;
      }
      done.add(version);
      yield { folder, name: version };
    }
    if (versions.length && versions.every((version) => done.has(version))) return;
  }
  throw failure;
}

/** Each as `name=version`. */
async function listVersions(pattern: string, options: string[]): Promise<string[]> {
  const found = await runTool('apt-cache', [...options, 'search', '--names-only', `^${pattern}$`]);
  const names = found.match(/^\S+/gm)?.sort((a, b) => b.localeCompare(a, 'en', { numeric: true }));
  if (!names) return [];
  const table = await runTool('apt-cache', [...options, 'madison', ...names]);
  const rows = [...table.matchAll(/^ *(\S+) \| +(\S+) \|.* Packages$/gm)];
  return [...new Set(rows.map(([, name, version]) => `${name}=${version}`))];
}

/** Runs `apt-get update` into `folder`, and returns the options that make apt look there. */
async function fetchLists(folder: string, progress: Progress): Promise<string[]> {
  progress("fetching Debian's package lists");
  fs.mkdirSync(path.join(folder, 'lists/partial'), { recursive: true });
  const config = path.join(folder, 'apt.conf');
  const settings = [
    `Dir::State::Lists "${folder}/lists";`,
    `Dir::Cache "${folder}";`,
    'Acquire::Languages "none";',
    // The system's hooks maintain the system's lists, which stay as they are.
    ...['Pre-Invoke', 'Post-Invoke', 'Post-Invoke-Success'].map((hook) => `#clear APT::Update::${hook};`),
  ];
  fs.writeFileSync(config, settings.join('\n'));
  await runTool('apt-get', ['-c', config, 'update']);
  return ['-c', config];
}
