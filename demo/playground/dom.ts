/** Makes an element. Strings among its children are text, never markup. */
export function create<Name extends keyof HTMLElementTagNameMap>(
  name: Name,
  properties: Partial<HTMLElementTagNameMap[Name]> = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Name] {
  const element = Object.assign(document.createElement(name), properties);
  element.append(...children);
  return element;
}

export function byId<Type extends HTMLElement = HTMLElement>(id: string): Type {
  return document.getElementById(id) as Type;
}

/** Makes a button copy some text, and say whether that worked. */
export function copyOnClick(button: HTMLElement, text: () => string): void {
  const label = button.textContent;
  let timer: number;
  button.addEventListener('click', async () => {
    let outcome = 'Copied';
    try {
      await navigator.clipboard.writeText(text());
    } catch {
      outcome = 'The browser refused to copy';
    }
    button.textContent = byId('status').textContent = outcome;
    clearTimeout(timer);
    timer = window.setTimeout(() => {
      button.textContent = label;
      byId('status').textContent = '';
    }, 1600);
  });
}
