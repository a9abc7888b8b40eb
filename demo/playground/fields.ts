import { create } from './dom.js';

/** The control for one option. Left empty, it leaves the option at its default. */
export interface Field {
  /** What the empty control shows. */
  hint: string;
  /** The values of a menu, each with its label. */
  choices?: readonly (readonly [value: string, label: string])[];
  numeric?: boolean;
  read(text: string): unknown;
}

export type Fields = Readonly<Record<string, Field>>;

/** What has been typed or chosen, by option. */
export type Entries = Record<string, string>;

/** A menu of strings. The first is the default. */
export function choice(hint: string, ...others: string[]): Field {
  return { hint, choices: others.map((value) => [value, value]), read: String };
}

export function toggle(byDefault = false): Field {
  return { ...choice(String(byDefault), String(!byDefault)), read: (text) => text === 'true' };
}

export const text = (hint: string): Field => ({ hint, read: String });
export const number = (hint: string): Field => ({ hint, numeric: true, read: Number });
export const json = (hint: string): Field => ({ hint, read: JSON.parse });
export const pattern = (hint: string): Field => ({ hint, read: (source) => new RegExp(source) });
export const words = (hint: string): Field => ({ hint, read: (list) => list.match(/[^\s,][^,]*/g) ?? [] });

export function renderFields(fields: Fields, entries: Entries): HTMLElement[] {
  return Object.entries(fields).map(([name, { hint, choices, numeric }]) => {
    const control = choices
      ? create(
          'select',
          { name },
          new Option(hint, ''),
          ...choices.map(([value, label]) => new Option(label, value)),
        )
      : create('input', {
          name,
          type: numeric ? 'number' : 'text',
          placeholder: hint,
          spellcheck: false,
          autocomplete: 'off',
        });
    control.value = entries[name] ?? '';
    return create('label', {}, create('span', { translate: false }, name), control);
  });
}

/** The options that the entries spell. @throws SyntaxError that names the option. */
export function readOptions(fields: Fields, entries: Entries): Record<string, unknown> {
  const options: Record<string, unknown> = {};
  for (const [name, field] of Object.entries(fields))
    try {
      if (entries[name]) options[name] = field.read(entries[name]);
    } catch (error) {
      throw new SyntaxError(`${name}: ${(error as Error).message}`);
    }
  return options;
}
