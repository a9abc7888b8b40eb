import fs from 'node:fs';
import path from 'node:path';
import { globSync, isDynamicPattern } from 'tinyglobby';

/** A file, or standard input. */
export interface Input {
  /** How messages call it. */
  name: string;
  /** Where to read and write it; none for standard input. */
  file?: string;
  /** The path that decides its language and its config file. */
  hint?: string;
  /** Whether it came from a folder or a glob. */
  found: boolean;
}

export interface Search {
  recursive: boolean;
  /** Whether to take this file of a folder. */
  wants(file: string): boolean;
  stdinName?: string;
  /** Called for a path that gives nothing. The search goes on. */
  fail(name: string, error: unknown): void;
}

/** The inputs that the command line's paths stand for, in order, each file once. `-` is standard input. */
export function findInputs(paths: readonly string[], search: Search): Input[] {
  const inputs = new Map<string, Input>();
  for (const given of paths) {
    if (given === '-') {
      inputs.set('-', { name: search.stdinName ?? '<stdin>', hint: search.stdinName, found: false });
      continue;
    }
    try {
      for (const file of expand(given, search))
        if (!inputs.has(identify(file)))
          inputs.set(identify(file), { name: file, file, hint: file, found: file !== given });
    } catch (error) {
      search.fail(given, error);
    }
  }
  return [...inputs.values()];
}

function expand(given: string, search: Search): string[] {
  const pattern = path.sep === '\\' ? given.replaceAll('\\', '/') : given;
  // A file may well be called `[draft].sql`.
  if (!fs.existsSync(given) && isDynamicPattern(pattern)) return matchGlob(pattern);
  if (!fs.statSync(given).isDirectory()) return [given];

  const files = listFolder(given, search);
  if (files.length) return files;
  throw new Error(`no file here to read${search.recursive ? '' : '; --recursive looks in subfolders too'}`);
}

function matchGlob(pattern: string): string[] {
  // Leading folders that exist are taken as they are: `Program Files (x86)` is no pattern.
  let folder = path.dirname(pattern);
  while (!fs.existsSync(folder) && folder !== path.dirname(folder)) folder = path.dirname(folder);
  const rest = path.relative(folder, pattern).replaceAll(path.sep, '/');
  const files = globSync(rest, { cwd: folder, expandDirectories: false, ignore: ['**/node_modules/**'] });
  if (files.length) return files.map((file) => path.join(folder, file)).sort();
  throw new Error('no file matches');
}

/** Goes into no hidden or linked folder, nor `node_modules`. */
function listFolder(folder: string, search: Search): string[] {
  const entries = fs.readdirSync(folder, { withFileTypes: true });
  return entries
    .sort((a, b) => (a.name < b.name ? -1 : 1))
    .flatMap((entry) => {
      const file = path.join(folder, entry.name);
      try {
        if (!entry.isDirectory()) return search.wants(file) && fs.statSync(file).isFile() ? [file] : [];
        const entered = search.recursive && !entry.name.startsWith('.') && entry.name !== 'node_modules';
        return entered ? listFolder(file, search) : [];
      } catch (error) {
        search.fail(file, error);
        return [];
      }
    });
}

/** The same for every path to one file. */
function identify(file: string): string {
  try {
    return fs.realpathSync.native(file);
  } catch {
    // A pipe, such as the shell's `<(…)`.
    return file;
  }
}
