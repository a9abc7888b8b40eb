import { randomUUID } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';

/**
 * Gives a file new content, all at once or not at all. A symbolic link stays a link, and its target
 * keeps its mode and, as far as this user may set it, its owner.
 */
export function replaceFile(file: string, content: Uint8Array): void {
  const target = fs.realpathSync(file);
  const stats = fs.statSync(target);
  if (!stats.isFile()) throw new Error('not a regular file');
  // Renaming needs only the folder's permission, and would go round a read-only file.
  fs.accessSync(target, fs.constants.W_OK);

  const draft = path.join(path.dirname(target), `.show-the-docs-${randomUUID()}.tmp`);
  try {
    writeDraft(draft, content, stats);
    fs.renameSync(draft, target);
  } catch (error) {
    fs.rmSync(draft, { force: true });
    throw error;
  }
}

function writeDraft(draft: string, content: Uint8Array, { uid, gid, mode }: fs.Stats): void {
  const descriptor = fs.openSync(draft, 'wx', 0o600);
  try {
    fs.writeFileSync(descriptor, content);
    // Only root may give a file away, but any member of its group may keep the group.
    if (!tryToChown(descriptor, uid, gid)) tryToChown(descriptor, -1, gid);
    fs.fchmodSync(descriptor, mode & 0o7777);
    fs.fsyncSync(descriptor);
  } finally {
    fs.closeSync(descriptor);
  }
}

function tryToChown(descriptor: number, uid: number, gid: number): boolean {
  try {
    fs.fchownSync(descriptor, uid, gid);
    return true;
  } catch {
    return false;
  }
}
