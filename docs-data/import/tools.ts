import { execFile } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { promisify } from 'node:util';

/** Tells the user what is going on. */
export type Progress = (message: string) => void;

const TIMEOUT_MS = 300_000;

/** Runs a program and returns its output. A failure's message is one line. */
export async function runTool(program: string, args: string[], cwd?: string): Promise<string> {
  const env = { ...process.env, LC_ALL: 'C' };
  try {
    const options = { cwd, env, timeout: TIMEOUT_MS, maxBuffer: 1 << 26 };
    return (await promisify(execFile)(program, args, options)).stdout;
  } catch (cause) {
    const { code, stderr } = cause as { code?: unknown; stderr?: string };
    const reason = code === 'ENOENT' ? 'is not installed' : `failed: ${stderr?.trim().split('\n').at(-1)}`;
    throw new Error(`${program} ${reason}`, { cause });
  }
}

/** An empty folder that `using` removes. */
export function scratchFolder(): { path: string } & Disposable {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'getdocs-'));
  return { path: folder, [Symbol.dispose]: () => fs.rmSync(folder, { recursive: true, force: true }) };
}
