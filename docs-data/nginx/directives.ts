import type { Directive } from '@nginx/reference-lib';
import { escapeText } from '../import/clean.js';
import type { Filter, Passage } from '../import/manual.js';
import { fact, groupBy, moduleFact, pageOf, protocolOf, readReference, scopedName } from './reference.js';

/** Contexts that do not tell one module of a protocol from another. */
const USUAL_CONTEXT = /^(|main|http|stream|mail|mgmt|server|location|if|if in location|limit_except)$/;

function syntaxOf({ name, syntax, isBlock }: Directive): string {
  const forms = syntax.map((form) => form.replace(/<\/?p>/g, '').trim());
  return forms
    .map((form) => `<code><b>${name}</b></code>${form && ` ${form}`}${isBlock ? '' : ';'}`)
    .join('<br>');
}

function defaultOf({ name, default: value, isBlock }: Directive): string {
  if (!value) return '—';
  return isBlock ? `<pre>${name} {${escapeText(value)}}</pre>` : `<code>${name} ${escapeText(value)};</code>`;
}

function htmlOf(directive: Directive): string {
  const contexts = directive.contexts.map((context) => (context ? `<code>${context}</code>` : 'any'));
  const facts = [
    fact('Syntax', syntaxOf(directive)),
    fact('Default', defaultOf(directive)),
    fact('Context', contexts.join(', ')),
    moduleFact(directive.module),
  ];
  return `<dl>${facts.join('')}</dl>${directive.description}`;
}

/** Only a directive whose protocol has another of its name needs its context in the key. */
function keyOf({ name, module, contexts }: Directive, namesakes: Directive[]): string {
  const protocol = protocolOf(module);
  const rivals = namesakes.filter((other) => protocolOf(other.module) === protocol);
  if (rivals.length > 1 && !USUAL_CONTEXT.test(contexts[0]))
    return `directive:${protocol}/${contexts[0]}/${name}`;
  return `directive:${scopedName(name, module, namesakes)}`;
}

/** A passage for each directive. Those that no context tells apart share one. */
export const directives: Filter = function* (pages): Iterable<Passage> {
  const all = readReference(pages).directives;
  const byName = groupBy(all, ({ name }) => name);
  for (const [key, group] of groupBy(all, (directive) => keyOf(directive, byName.get(directive.name)!))) {
    const [{ name, module }] = group;
    yield { keys: [key], title: name, url: `${pageOf(module)}#${name}`, html: group.map(htmlOf).join('') };
  }
};
