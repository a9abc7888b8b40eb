// Type-checked beside the libraries that the plugins are for.
import MarkdownIt from 'markdown-it';
import remarkParse from 'remark-parse';
import remarkRehype from 'remark-rehype';
import markdownIt from 'show-the-docs/markdown-it';
import rehype from 'show-the-docs/rehype';
import { unified } from 'unified';

new MarkdownIt().use(markdownIt, { lineNumbers: true });
unified().use(remarkParse).use(remarkRehype).use(rehype, { lineNumbers: true });
// @ts-expect-error The options are checked.
unified().use(rehype, { docs: 'side' });
