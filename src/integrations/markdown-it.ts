import { escapeHtml } from '../format/paint.js';
import { checkPluginOptions, fenceAttributes, tagName, type PluginOptions } from './fence.js';

export type { PluginOptions };

/** As much of markdown-it as the plugin touches, so that it fits every version's types. */
interface MarkdownIt {
  renderer: { rules: { fence?: (...parameters: never[]) => string } };
}

type FenceRule = (tokens: { info: string; content: string }[], index: number, ...rest: unknown[]) => string;

/** A markdown-it plugin that puts `<show-the-docs>` round each fence in a language that it knows. */
export default function markdownItShowTheDocs({ renderer }: MarkdownIt, options: PluginOptions = {}): void {
  checkPluginOptions(options);
  const renderFence = renderer.rules.fence as FenceRule;

  const rule: FenceRule = (tokens, index, ...rest) => {
    // Read first: other plugins' rules rewrite the token.
    const { info, content } = tokens[index];
    const [, name, meta] = /^\s*([^\s{]*)([^]*)/.exec(info)!;
    const rendered = renderFence(tokens, index, ...rest);
    const attributes = fenceAttributes(name, meta, options);
    if (!attributes) return rendered;

    // The site's own highlighting stays for readers with no JavaScript, unless it is more than a `<pre>`.
    const block = /^<pre[\s>]/.test(rendered)
      ? rendered.trimEnd()
      : `<pre><code class="language-${escapeHtml(name)}">${escapeHtml(content)}</code></pre>`;
    const written = Object.entries(attributes).map(([key, value]) => ` ${key}="${escapeHtml(value)}"`);
    return `<${tagName}${written.join('')}>${block}</${tagName}>\n`;
  };
  renderer.rules.fence = rule;
}
