import type { AnnotateOptions } from '../engines/index.js';

/**
 * Static HTML that needs no script: a `<pre>` of coloured code in which each documented term is a link
 * to the manual, with our summary as its title. `show-the-docs/highlight.css` styles it.
 *
 * @throws TypeError for a wrong argument or an unknown language, LimitError past a limit.
 */
export async function renderHtml(code: string, options?: AnnotateOptions): Promise<string> {
  return (await import('./static-html.js')).renderHtml(code, options);
}
