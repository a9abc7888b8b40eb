import type { Filter, Passage } from '../import/manual.js';
import { groupBy, moduleFact, pageOf, readReference, scopedName } from './reference.js';

/** The reference keeps only the last name of a passage that has several. */
const OTHER_NAMES = new Map([
  ['$tcpinfo_rcv_space', ['$tcpinfo_rtt', '$tcpinfo_rttvar', '$tcpinfo_snd_cwnd']],
]);

/** Directives whose text is where the manual explains the variables that they fill. */
const DEFINING_DIRECTIVE = /^(geoip_(country|city|org)|(modern|ancient)_browser_value)$/;

/** A passage for each variable. A family such as `$http_NAME` has the key `variable:$http_*`. */
export const variables: Filter = function* (pages): Iterable<Passage> {
  const reference = readReference(pages);
  const byName = groupBy(reference.variables, ({ name }) => name);
  for (const { name, module, description } of reference.variables) {
    const names = [...(OTHER_NAMES.get(name) ?? []), name];
    const namesakes = byName.get(name)!;
    yield {
      keys: names.map((each) => `variable:${scopedName(each.replace(/NAME$/, '*'), module, namesakes)}`),
      title: names.join(', '),
      url: `${pageOf(module)}#var_${name.slice(1).replace(/NAME$/, '')}`,
      html: `${description}<dl>${moduleFact(module)}</dl>`,
    };
  }

  const definers = reference.directives.filter(({ name }) => DEFINING_DIRECTIVE.test(name));
  for (const { name, module, description } of definers) {
    const names = new Set(description.match(/\$\w+/g));
    const namesakes = definers.filter((other) => other.name === name);
    yield {
      keys: Array.from(names, (each) => `variable:${scopedName(each, module, namesakes)}`),
      title: `The variables of ${name}`,
      url: `${pageOf(module)}#${name}`,
      html: `${description}<dl>${moduleFact(module)}</dl>`,
    };
  }
};
