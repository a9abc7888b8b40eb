import vm from 'node:vm';
import type { Directive, Variable } from '@nginx/reference-lib';
import { perPage, type Pages } from '../import/pages.js';

interface Reference {
  directives: Directive[];
  variables: Variable[];
}

/** The package's data is a script. Filters are synchronous, so it is run rather than imported. */
const run = perPage((pages, file): Reference => {
  const script = pages.text(file).replace(/^export \{.*\};?$/m, '');
  const result = 'JSON.stringify({ directives: getDirectives(), variables: getVariables() })';
  return JSON.parse(vm.runInNewContext(`${script}\n${result}`));
});

export const readReference = (pages: Pages) => run(pages, 'dist/index.js');

/** The block at the top level that a module's directives go in. Those of the core go with `http`. */
export function protocolOf(module: string): string {
  return /^ngx_(stream|mail|mgmt)_/.exec(module)?.[1] ?? 'http';
}

/** `Core functionality` is the one module that goes by another name than its page's. */
function moduleName(module: string): string {
  return module.startsWith('ngx_') ? module : 'ngx_core_module';
}

export function pageOf(module: string): string {
  const folder = /^ngx_(http|stream|mail)_/.exec(module)?.[1];
  return `https://nginx.org/en/docs/${folder ? `${folder}/` : ''}${moduleName(module)}.html`;
}

/** A row of the list at the top of a passage. */
export const fact = (name: string, html: string) => `<dt>${name}</dt><dd>${html}</dd>`;

export const moduleFact = (module: string) =>
  fact('Module', `<a href="${pageOf(module)}"><code>${moduleName(module)}</code></a>`);

export function groupBy<Item>(items: Item[], keyOf: (item: Item) => string): Map<string, Item[]> {
  const groups = new Map<string, Item[]>();
  for (const item of items) groups.set(keyOf(item), [...(groups.get(keyOf(item)) ?? []), item]);
  return groups;
}

/**
 * The shortest docs key that tells an item from its namesakes: the bare name for http's or the only one,
 * else the name under its protocol.
 */
export function scopedName(name: string, module: string, namesakes: { module: string }[]): string {
  const protocols = namesakes.map((other) => protocolOf(other.module));
  const usual = ['http', 'stream'].find((protocol) => protocols.includes(protocol)) ?? protocols[0];
  return protocolOf(module) === usual ? name : `${protocolOf(module)}/${name}`;
}
