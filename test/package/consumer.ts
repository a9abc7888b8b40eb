// Type-checked in a project that has installed nothing but the package.
import { annotate, type Doc } from 'show-the-docs';
import markdownIt from 'show-the-docs/markdown-it';
import rehype from 'show-the-docs/rehype';
import { defineDialect, format } from 'show-the-docs/sql';

export const plugins = [rehype({ docs: 'all' }), markdownIt];

export async function readDocs(): Promise<Doc[]> {
  const dialect = defineDialect({ extends: 'spark' });
  const { docs } = await annotate(format('select 1', { dialect }), { lang: dialect });
  return Object.values(docs);
}

const element = document.createElement('show-the-docs');
element.code = 'SELECT 1';
element.addEventListener('docs-open', (event) => element.open(event.detail.group));

// @ts-expect-error The style is checked.
format('', { style: 'fancy' });
// @ts-expect-error The element's members are checked.
element.lineNumbers = 'yes';
