import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { buffer } from 'node:stream/consumers';

export const cli = path.resolve(import.meta.dirname, '../../dist/cli.js');

const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'show-the-docs-cli-'));
process.on('exit', () => fs.rmSync(scratch, { recursive: true }));

async function finish(child, input) {
  // The command may rightly stop before it has read everything.
  child.stdin.on('error', () => {}).end(input);
  const [out, err, [status]] = await Promise.all([
    buffer(child.stdout),
    buffer(child.stderr),
    once(child, 'close'),
  ]);
  return { status, out: String(out), err: String(err) };
}

/** A new folder that holds these files, and ways to run the command there. */
export function folderWith(files = {}) {
  const cwd = fs.mkdtempSync(path.join(scratch, 'case-'));
  const at = (name) => path.join(cwd, name);
  for (const [name, content] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(at(name)), { recursive: true });
    fs.writeFileSync(at(name), content);
  }
  const env = { ...process.env, NO_COLOR: '', TERM: 'xterm', NODE: process.execPath, CLI: cli };
  return {
    at,
    read: (name) => fs.readFileSync(at(name), 'utf8'),
    /** Takes the arguments as an array, or as one string to cut at its spaces. */
    run: (args, input) =>
      finish(spawn(process.execPath, [cli, ...(args.split?.(' ') ?? args)], { cwd, env }), input),
    /** Runs a line of shell, in which `"$NODE" "$CLI"` is the command. */
    shell: (line, input) => finish(spawn('bash', ['-c', line], { cwd, env }), input),
  };
}

export const jsonLines = (text) =>
  text
    .trimEnd()
    .split('\n')
    .map((line) => JSON.parse(line));
