// The SQL annotator says exactly what it saw, and each manual has its own names and grain. This bridges them.

/** Keys that mean the same term in the same words, best first. */
export type Level = string[];

/** The ways to read one term: its own words, then parts of them. */
export type Tier = Level[];

/** Statements whose clauses a manual describes under another statement. */
const RELATIVES: [RegExp, string][] = [
  [/^(insert|update|delete|merge|replace|values|with|table)$/, 'select'],
  [/^replace$/, 'insert'],
  [/^revoke$/, 'grant'],
  [/^(begin|start transaction|set)$/, 'set transaction'],
  [/^alter (.*)/, 'create $1'],
  [/^(create|alter) (foreign |virtual )?table.*/, 'create table'],
  [/^alter (foreign table|materialized view)$/, 'alter table'],
  [/^(create|alter) (procedure|routine)$/, 'create function'],
  [/^(create|alter) (user|group)$/, 'create role'],
];

/** `kind:subject`, or `kind:statement/subject`. */
function parseKey(key: string): [prefix: string, subject: string] {
  const end = key.indexOf(key.startsWith('in:') ? '/' : ':') + 1;
  return [key.slice(0, end), key.slice(end)];
}

/** A name, then what is left as words drop from its end. */
function prefixesOf(name: string): string[] {
  return name.split(' ').map((_, dropped, words) => words.slice(0, words.length - dropped).join(' '));
}

function familyOf(statement: string): string[] {
  const relatives = RELATIVES.filter(([pattern]) => pattern.test(statement));
  return [...prefixesOf(statement), ...relatives.map(([pattern, name]) => statement.replace(pattern, name))];
}

/** Every run of a phrase's words, longest first. */
function partsOf(phrase: string): string[] {
  const words = phrase.split(' ', 8);
  const parts = words.flatMap((_, dropped) =>
    words
      .slice(0, dropped + 1)
      .map((_, start) => words.slice(start, start + words.length - dropped).join(' ')),
  );
  return parts;
}

function tierOf(prefixes: string[], subject: string): Tier {
  const keysFor = (prefixes: string[]) => (part: string) => prefixes.map((prefix) => prefix + part);
  if (prefixes.includes('statement:'))
    return [
      keysFor(prefixes)(subject),
      ...prefixesOf(subject)
        .slice(1)
        .map(keysFor(['statement:'])),
    ];
  const contexts = prefixes.flatMap((prefix) =>
    prefix.startsWith('in:') ? familyOf(prefix.slice(3, -1)).map((name) => `in:${name}/`) : prefix,
  );
  if (prefixes[0] === 'operator:' || prefixes[0] === 'type:')
    return prefixesOf(subject).map(keysFor(contexts));
  return partsOf(subject).map(keysFor(contexts));
}

/** The tiers of a table, column or alias, around those of the clause that it is in. */
function placeTiers(place: string, enclosing: Tier[]): Tier[] {
  const [statement, written, role] = place.split('/');
  const clause = written.replace(/.*(join|apply)$/, 'from');
  const family = familyOf(statement);
  const exact = [`place:${statement}/${clause}/${role}`];
  const anywhere = family.map((name) => `place:${name}/${role}`);
  const general = [`place:${clause}/${role}`, `place:${role}`];
  const opensStatement = clause.startsWith(statement) || statement.startsWith(clause);
  if (opensStatement || clause !== written) return [[[...exact, ...anywhere, ...general]], ...enclosing];
  return [[[...exact, ...general]], ...enclosing.slice(0, 1), [anywhere], ...enclosing.slice(1)];
}

/** Turns a mark's keys into what to look for, from the term itself out to its statement. */
export function tiersOf(keys: readonly string[]): Tier[] {
  if (keys[0]?.startsWith('place:'))
    return placeTiers(keys[0].slice('place:'.length), tiersOf(keys.slice(1)));
  const runs: [prefixes: string[], subject: string][] = [];
  for (const [prefix, subject] of keys.map(parseKey)) {
    const run = runs.at(-1);
    if (run?.[1] === subject) run[0].push(prefix);
    else runs.push([[prefix], subject]);
  }
  return runs.map((run) => tierOf(...run));
}

/** How a key's term is written. */
export function titleOf(key: string): string {
  const [prefix, subject] = parseKey(key);
  if (prefix === 'function:') return `${subject}()`;
  if (prefix === 'setting:') return subject;
  if (prefix === 'operator:') return subject.split(' ')[0];
  if (prefix !== 'place:') return subject.replace(' subquery', '').toUpperCase();
  const [role, where] = subject.split('/').reverse();
  return where ? `${role} in ${where.toUpperCase()}` : role;
}
