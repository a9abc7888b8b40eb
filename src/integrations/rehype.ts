import { checkPluginOptions, fenceAttributes, tagName, type PluginOptions } from './fence.js';

export type { PluginOptions };

/** As much of a hast node as the plugin reads, so that its users need no further types. */
interface HastNode {
  type: string;
  tagName?: string;
  properties?: Record<string, unknown>;
  children?: HastNode[];
  data?: unknown;
}

/** A rehype plugin that puts `<show-the-docs>` round each `<pre><code>` in a language that it knows. */
export default function rehypeShowTheDocs(options: PluginOptions = {}): (tree: HastNode) => undefined {
  checkPluginOptions(options);
  return (tree) => {
    const pending = [tree];
    for (let node; (node = pending.pop());)
      node.children?.forEach((child, index, siblings) => {
        if (child.tagName === 'pre') siblings[index] = wrap(child, options);
        else if (child.tagName !== tagName) pending.push(child);
      });
  };
}

function wrap(pre: HastNode, options: PluginOptions): HastNode {
  const code = pre.children?.find((child) => child.tagName === 'code');
  const name = code && (languageOf(code) ?? languageOf(pre));
  const properties = name && fenceAttributes(name, metaOf(code), options);
  return properties ? { type: 'element', tagName, properties, children: [pre] } : pre;
}

/** From the class that Markdown gives, or the attribute that highlighters leave in its place. */
function languageOf({ properties = {} }: HastNode): string | undefined {
  const classes = [properties.className ?? properties.class].flat().join(' ');
  const name = /(?:^|\s)language-(\S+)/.exec(classes)?.[1] ?? properties.dataLanguage;
  return typeof name === 'string' ? name : undefined;
}

function metaOf({ data, properties }: HastNode): string {
  return String((data as { meta?: string } | undefined)?.meta ?? properties?.metastring ?? '');
}
