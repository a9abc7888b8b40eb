import fs from 'node:fs';
import { detectByContent, detectByName } from '../engines/detect.js';
import { findLanguage } from '../engines/registry.js';

/**
 * Picks the files of a folder that are in one of `languages`, going by their names. Other programs
 * have `.conf` files too, so for those the content must agree.
 */
export function isFileIn(languages: readonly string[], file: string): boolean {
  const named = detectByName(file);
  if (named) return languages.includes(findLanguage(named)!.name);
  return (
    languages.includes('nginx') &&
    /\.conf$|(^|[\\/])sites-(available|enabled)[\\/][^\\/]+$/i.test(file) &&
    fs.statSync(file).isFile() &&
    detectByContent(fs.readFileSync(file, 'utf8')) === 'nginx'
  );
}
