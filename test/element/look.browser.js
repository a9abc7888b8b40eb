import { emulateMedia, sendKeys, setViewport } from '@web/test-runner-commands';
import 'axe-core/axe.js';
import { expect } from 'chai';
import { enhance } from '../../dist/show-the-docs.js';
import {
  box,
  click,
  hover,
  mount,
  nextEvent,
  openTerm,
  part,
  parts,
  place,
  press,
  query,
  stage,
  term,
  until,
} from './fixture.js';

const style = (node) => getComputedStyle(node);
const isDark = (element) => Number(/\d+/.exec(style(part(element, 'frame')).backgroundColor)) < 100;

function addStyle(css) {
  stage.appendChild(document.createElement('style')).textContent = css;
}

beforeEach(() => setViewport({ width: 760, height: 700 }));
afterEach(() => emulateMedia({ media: 'screen', colorScheme: 'light' }));

describe('theming', () => {
  it('takes parts and custom properties', async () => {
    const element = await mount();
    addStyle(`show-the-docs { --show-the-docs-number: rgb(4, 5, 6) }
      ::part(keyword) { color: rgb(1, 2, 3) } ::part(table) { color: rgb(7, 8, 9) }`);
    expect(style(term(element, 'GROUP BY')).color).to.equal('rgb(1, 2, 3)');
    expect(style(part(element, 'number')).color).to.equal('rgb(4, 5, 6)');
    expect(style(term(element, 'weather')).color).to.equal('rgb(7, 8, 9)');
  });

  for (const [page, system, theme, dark] of [
    ['normal', 'dark', 'auto', false],
    ['dark', 'light', 'auto', true],
    ['light dark', 'dark', 'auto', true],
    ['light dark', 'light', 'auto', false],
    ['dark', 'dark', 'light', false],
    ['light', 'light', 'dark', true],
  ])
    it(`is ${dark ? 'dark' : 'light'} for theme ${theme}, a ${page} page and a ${system} system`, async () => {
      await emulateMedia({ colorScheme: system });
      stage.style.colorScheme = page;
      expect(isDark(await mount(`theme="${theme}"`))).to.equal(dark);
    });

  it('prints light, wrapped and unfolded, without buttons', async () => {
    const element = await mount('theme="dark"', `${query} -- ${'long '.repeat(60)}`);
    await openTerm(element, 'ORDER BY');
    await emulateMedia({ media: 'print' });
    const [code, text] = [part(element, 'code'), part(element, 'doc').querySelector('.text')];
    expect(isDark(element)).to.equal(false);
    expect([code.scrollWidth, text.scrollHeight]).to.eql([code.clientWidth, text.clientHeight]);
    expect([...element.shadowRoot.querySelectorAll('button')].filter((node) => node.offsetHeight)).to.be
      .empty;
  });
});

describe('copying', () => {
  async function pasted() {
    const field = stage.appendChild(document.createElement('textarea'));
    field.focus();
    const done = nextEvent(field, 'input');
    await sendKeys({ down: 'Control' });
    await press('v');
    await sendKeys({ up: 'Control' });
    await done;
    return field.value;
  }

  it('by the button gives the snippet', async () => {
    const element = await mount('line-numbers');
    await click(part(element, 'copy'));
    await until(() => part(element, 'toolbar').textContent.includes('Copied'));
    expect(await pasted()).to.equal(query);
  });

  it('a selection gives the snippet, without numbers or marks', async () => {
    const code = `${query}\n\nSELECT /* a\nb */ 1`;
    const element = await mount('line-numbers docs="all"', code);
    expect(parts(element, 'line-number')).to.have.length(8);
    getSelection().selectAllChildren(part(element, 'code'));
    expect(getSelection().toString()).to.equal(code);
    expect(part(element, 'code').innerText).to.equal(code);
  });
});

describe('accessibility', () => {
  it('marks prose as English and code as not for translation', async () => {
    const element = await mount('lang="sql"');
    await openTerm(element, 'HAVING');
    expect(part(element, 'summary').matches(':lang(en)')).to.equal(true);
    expect(part(element, 'code').getAttribute('translate')).to.equal('no');
  });

  const snippets = {
    sql: `SELECT max(a)::text, 'b', $1 FROM t -- c\nORDER BY 1`,
    nginx: 'server {\n  return 301 "https://$host";\n}',
    unknown: 'a',
  };
  for (const theme of ['light', 'dark'])
    for (const [language, docs] of [
      ['sql', 'panel'],
      ['sql', 'popover'],
      ['sql', 'all'],
      ['nginx', 'all'],
      ['unknown', 'panel'],
    ])
      it(`has nothing for axe to find: ${language}, ${docs}, ${theme}`, async () => {
        const element = await mount(
          `language="${language}" docs="${docs}" theme="${theme}" line-numbers`,
          snippets[language],
        );
        if (language === 'sql') {
          await openTerm(element, 'ORDER BY');
          scrollTo(0, 0);
          await hover(term(element, 'max'));
          await until(() => element.shadowRoot.querySelector(':popover-open'));
        }
        const { violations, passes } = await window.axe.run(stage);
        expect(
          violations.map(({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`),
        ).to.eql([]);
        expect(passes.map(({ id }) => id)).to.contain('color-contrast');
      });
});

describe('enhance', () => {
  it('wraps the blocks of known languages, once', async () => {
    await place(`<pre><code class="hljs language-sql">SELECT 1</code></pre>
      <pre class="language-nginx"><code>listen 80;</code></pre>
      <div class="language-gitconfig"><div class="highlight"><pre><code>[user]</code></pre></div></div>
      <pre data-language="mysql"><code>SELECT 2</code></pre>
      <pre class="sourceCode sql"><code class="sourceCode sql">SELECT 3</code></pre>
      <div class="language-sql"><pre><code class="language-js">a()</code></pre></div>
      <pre data-no-docs><code class="language-sql">SELECT 4</code></pre>
      <pre><code>plain</code></pre>`);
    const elements = enhance(stage, { lineNumbers: true });
    expect(elements.map(({ language }) => language)).to.eql(['sql', 'nginx', 'gitconfig', 'mysql', 'sql']);
    expect(enhance()).to.be.empty;
    await elements[1].ready;
    expect(term(elements[1], 'listen')).to.exist;
    expect(part(elements[1], 'line-number')).to.exist;
  });

  it('names a wrong argument', () => {
    expect(() => enhance('main')).to.throw(TypeError, /root must be/);
    expect(() => enhance(stage, { docs: 'side' })).to.throw(TypeError, /docs must be one of/);
  });

  const long = `SELECT ${'some_column, '.repeat(20)}1\nFROM t\n`;
  for (const [name, css, code = `${query}\n`] of [
    ['no styles', ''],
    ['a single line', '', 'SELECT 1'],
    ['blank lines round the code', '', '\n\nSELECT 1\n\n'],
    [
      'padding and a border',
      'pre { padding: 16px; border: 2px solid; margin: 2em 0; font: 15px/1.45 monospace }',
    ],
    ['a smaller inline code', 'pre { padding: 1em; font: 18px/1.6 serif } code { font-size: 80% }'],
    ['a padded block code', 'pre code { display: block; padding: 1em; overflow-x: auto }', long],
    ['a scroll bar', 'pre { overflow: scroll; padding: 8px } pre::-webkit-scrollbar { height: 15px }', long],
    ['wrapping', 'pre { white-space: pre-wrap; padding: 16px; line-height: 1.5 }', long],
    ['a greatest height', 'pre { max-height: 50px; overflow: auto; padding: 10px }'],
    ['a least height', 'pre { min-height: 300px; padding: 10px }'],
    ['a transform', 'main { scale: 0.5; transform-origin: top } pre { padding: 10px }'],
    ['a reset', 'main * { margin: 0; padding: 0 } main > pre { margin: 24px 0; padding: 12px }'],
  ])
    it(`moves nothing on a page with ${name}`, async () => {
      await place(`<p>Before</p><pre><code class="language-sql">${code}</code></pre><p id="after">After</p>`);
      addStyle(css);
      const top = () => box(stage.querySelector('#after')).top;
      const before = top();
      const [element] = enhance(stage);
      await element.updateComplete;
      expect(top()).to.be.closeTo(before, 0.5);
      await element.ready;
      expect(top()).to.be.closeTo(before, 0.5);
    });
});
