/** A link that `renderHtml` puts round a documented term. */
const TERM =
  '.std-term {\n  color: inherit;\n  text-decoration: underline dotted;\n  text-underline-offset: 0.25em;\n}\n';

/** Writes the stylesheet for `highlight`'s classes from the palette that its inline styles use. */
export function highlightCss() {
  return {
    name: 'highlight-css',
    async generateBundle() {
      const { palette } = await import('../../.build/format/paint.js');
      const rules = Object.entries(palette).map(
        ([kind, [, light, dark]]) =>
          `.std-${kind} {\n  color: var(--show-the-docs-${kind}, light-dark(${light}, ${dark}));\n}\n`,
      );
      const source = `/* Colours follow the page's color-scheme. */\n${rules.join('')}${TERM}`;
      this.emitFile({ type: 'asset', fileName: 'highlight.css', source });
    },
  };
}
