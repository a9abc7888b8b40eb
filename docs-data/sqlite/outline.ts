import { load, type CheerioAPI } from 'cheerio';
import { isTag, isText, type AnyNode, type Element } from 'domhandler';
import { squash, type Block, type Section } from '../import/outline.js';
import { perPage } from '../import/pages.js';

const SITE = 'https://sqlite.org/';

/** The page of the given name as a tree of sections, if this version of the manual has it. */
export const openPage = perPage((pages, name): Section | undefined => {
  const file = `${name}.html`;
  if (!pages.has(file)) return undefined;
  const markup = pages
    .text(file)
    .replace(/<svg[^]*?<\/svg>/g, '')
    .replace(/<h _id=[^>]*>(.*?)<\/h>/g, '<h3>$1</h3>');
  const $ = load(markup);
  const title = squash($('title').text());
  // What is left of a syntax diagram is its caption, and the footer holds a trap for robots.
  $('p:has(button), p:has(> b > a[href^="syntax/"]), p:has(#mtimelink)').remove();
  $('.imgcontainer, script, style, .nosearch, hr').remove();
  const page: Section = { title, url: SITE + file, ids: [], content: [] };
  new PageReader($, page).read($('body').contents().toArray());
  return page;
});

/** The pages are flat: a section runs from heading to heading, and its anchor comes before its heading. */
class PageReader {
  private readonly open: { level: number; section: Section }[];
  /** Anchors that no text has followed yet. */
  private waiting: string[] = [];

  constructor(
    private readonly $: CheerioAPI,
    private readonly page: Section,
  ) {
    this.open = [{ level: 0, section: page }];
  }

  private get section(): Section {
    return this.open.at(-1)!.section;
  }

  read(nodes: AnyNode[]): void {
    let loose: AnyNode[] = [];
    const flush = () => {
      if (loose.length) this.addBlock(this.$(`<p>${this.$.html(loose)}</p>`)[0] as Element);
      loose = [];
    };
    for (const node of nodes)
      if (isTag(node) && /^(p|div|h\d|dl|ul|ol|table|pre|blockquote|center)$/.test(node.name)) {
        flush();
        this.readElement(node);
      } else loose.push(node);
    flush();
  }

  private readElement(element: Element): void {
    const { name, children } = element;
    if (/^h\d$/.test(name)) this.openSection(element, Number(name[1]));
    else if (name === 'dl') this.readDefinitions(element);
    else if (/^(div|center)$/.test(name) || this.$(element).is('blockquote:has(dl, pre, table)'))
      this.read(children);
    else this.addBlock(element);
  }

  private readDefinitions(list: Element): void {
    const level = Math.max(10, this.open.at(-1)!.level + 1);
    for (const child of list.children)
      if (isTag(child) && child.name === 'dt') {
        const html = this.$(child)
          .html()!
          .replace(/<\/?(p|b)>/g, '');
        const texts = html.split(/<br>/).map((line) => squash(line.replace(/<[^>]*>/g, '')));
        this.openSection(child, level).term = { html, texts };
      } else this.read(isTag(child) && child.name === 'dd' ? child.children : [child]);
    this.closeFrom(level);
  }

  private closeFrom(level: number): void {
    while (this.open.at(-1)!.level >= level) this.open.pop();
  }

  private openSection(heading: Element, level: number): Section {
    this.closeFrom(level);
    const ids = [...this.takeAnchors(heading), heading.attribs.id].filter(Boolean);
    const title = squash(this.$(heading).text()).replace(/^(\d+\.)+ /, '');
    const section: Section = { title, url: this.urlOf(ids), ids, content: [] };
    this.section.content.push(section);
    this.open.push({ level, section });
    return section;
  }

  private addBlock(element: Element): void {
    const block = this.blockOf(element, this.urlOf(this.takeAnchors(element)));
    if (block.text) this.section.content.push(block);
  }

  private blockOf(element: Element, url: string): Block {
    const { $ } = this;
    const { name } = element;
    const text = squash($(element).text());
    if (name === 'ul' || name === 'ol') {
      const items = $(element).children('li').toArray();
      return {
        html: $.html(element),
        text,
        url,
        kind: 'other',
        parts: items.map((item) => this.blockOf(item, url)),
      };
    }
    if (name !== 'li') return { html: $.html(element), text, url, kind: name === 'p' ? 'prose' : 'listing' };
    const html = $(element).html()!;
    return { html: html.trimStart().startsWith('<p') ? html : `<p>${html}</p>`, text, url, kind: 'prose' };
  }

  /** The anchors that lead to the start of `element`. Those at its end wait for what follows. */
  private takeAnchors(element: Element): string[] {
    let leading: string[] | undefined;
    const visit = (node: AnyNode): void => {
      if (isText(node) && node.data.trim()) {
        leading ??= this.waiting;
        this.waiting = [];
      }
      if (!isTag(node)) return;
      if (node.name === 'a' && node.attribs.name) this.waiting.push(node.attribs.name);
      node.children.forEach(visit);
    };
    visit(element);
    return leading ?? [];
  }

  private urlOf([id]: string[]): string {
    return id ? `${this.page.url}#${id}` : this.section.url;
  }
}
