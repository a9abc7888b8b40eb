/**
 * Keys are separated by `; `, and `{a,b}` stands for each of its choices, so
 * `in:{update,delete}/where; keyword:where` gives three.
 */
export function expandKeys(pattern: string): string[] {
  return pattern.split('; ').flatMap(expandChoices);
}

function expandChoices(key: string): string[] {
  const choices = /\{([^{}]*)\}/.exec(key);
  if (!choices) return [key];
  return choices[1].split(',').flatMap((choice) => expandChoices(key.replace(choices[0], () => choice)));
}
