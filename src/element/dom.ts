/** Appends a new element. The first paint is built with this, so that Lit's templates can load later. */
export function add(parent: ParentNode, tag: string, attributes: Record<string, string>): HTMLElement {
  const namespace = tag === 'svg' || tag === 'path' ? '2000/svg' : '1999/xhtml';
  const element = document.createElementNS(`http://www.w3.org/${namespace}`, tag) as HTMLElement;
  for (const name in attributes) element.setAttribute(name, attributes[name]);
  return parent.appendChild(element);
}
