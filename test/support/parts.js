/**
 * Waits until a `<show-the-docs>` on the page has this part with this text in it, and gives its handle.
 * Puppeteer's own selectors would miss a change inside a shadow root.
 */
export function waitForPart(page, part, text = '') {
  return page.waitForFunction(
    (part, text) =>
      [...document.querySelectorAll('show-the-docs')]
        .flatMap((element) => [...(element.shadowRoot?.querySelectorAll(`[part~="${part}"]`) ?? [])])
        .find((found) => found.textContent.replace(/\s+/g, ' ').includes(text)),
    {},
    part,
    text,
  );
}
