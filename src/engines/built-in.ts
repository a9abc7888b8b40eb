import { assetUrl } from '../docs/assets.js';
import { highlightGitconfig } from './gitconfig/highlight.js';
import type { Language } from './language.js';
import { highlightNginx } from './nginx/highlight.js';

// The URL is made late, since `setAssetsUrl` may yet be called.
const grammar = (name: string) => ({ load: () => assetUrl(`tree-sitter-${name}.wasm`) });
const manual = (id: string) => ({ load: async () => (await import('./notes.js')).loadManualWithNotes(id) });

/** Only their highlighters are part of the first download. */
export const builtInLanguages: Language[] = [
  {
    name: 'nginx',
    aliases: ['nginxconf', 'nginx-conf', 'openresty'],
    grammar: grammar('nginx'),
    annotate: { load: async () => (await import('./nginx/annotator.js')).annotateNginx },
    docs: manual('nginx'),
    highlight: highlightNginx,
    format: { load: async () => (await import('./nginx/formatter.js')).formatNginx },
  },
  {
    name: 'gitconfig',
    aliases: ['git-config', 'gitmodules'],
    grammar: grammar('gitconfig'),
    annotate: { load: async () => (await import('./gitconfig/annotator.js')).annotateGitconfig },
    docs: manual('git'),
    highlight: highlightGitconfig,
    format: { load: async () => (await import('./gitconfig/formatter.js')).formatGitconfig },
  },
];
