import { expect } from 'chai';
import { format, registerLanguage } from '../../dist/show-the-docs.js';
import {
  button,
  mount,
  nextEvent,
  part,
  parts,
  pause,
  place,
  query,
  stage,
  term,
  texts,
  until,
} from './fixture.js';

const shown = (element) => part(element, 'code').textContent;
const fileOf = (...bytes) => URL.createObjectURL(new Blob(bytes));

describe('the snippet', () => {
  for (const [name, inside, expected] of [
    ['text', 'SELECT 1', 'SELECT 1'],
    ['indented text', '\n    SELECT a,\n      b\n\n    FROM t\n  ', 'SELECT a,\n  b\n\nFROM t'],
    ['text indented with tabs', '\n\t\tSELECT a\n\t\t\tFROM t\n\t', 'SELECT a\n\tFROM t'],
    ['text whose first line is the deepest', '\n    SELECT a\n  ORDER BY a\n', '  SELECT a\nORDER BY a'],
    ['text that starts at the tag', 'SELECT a,\n  b', 'SELECT a,\n  b'],
    ['a pre', '\n  <pre><code>SELECT a &lt; b\n  FROM t\n</code></pre>\n', 'SELECT a < b\n  FROM t'],
    [
      'a highlighted pre',
      '<pre><code><span class="ln">1</span><b>SELECT</b> 1 -- a<br>, 2</code></pre>',
      'SELECT 1 -- a\n, 2',
    ],
    ['a script', `<script type="text/plain">\n  SELECT '<b>&amp;'\n</script>`, `SELECT '<b>&amp;'`],
    ['nothing', ' \n ', ''],
  ])
    it(`comes from ${name}`, async () => {
      const element = await place(`<show-the-docs lang="sql">${inside}</show-the-docs>`);
      expect(shown(element)).to.equal(expected);
      await element.ready;
      expect(shown(element)).to.equal(expected);
    });

  it('loses the indentation of its tag when it starts on that line', async () => {
    const element = await place(
      '<div>\n    <show-the-docs>SELECT a,\n      b\n    FROM t</show-the-docs></div>',
    );
    expect(shown(element)).to.equal('SELECT a,\n  b\nFROM t');
  });

  it('is coloured before it is annotated', async () => {
    const element = await place(`<show-the-docs>SELECT 'a', 1 -- b</show-the-docs>`);
    expect(parts(element, 'term')).to.be.empty;
    const coloured = ['keyword', 'string', 'number', 'comment'].map((kind) => part(element, kind));
    expect(texts(coloured)).to.eql(['SELECT', "'a'", '1', '-- b']);
  });

  it('is the code property exactly', async () => {
    const element = await mount('line-numbers');
    element.code = '  SELECT 1\r\n\r\n  ORDER\r\nBY "😀"\n';
    await element.ready;
    expect(shown(element)).to.equal(element.code);
    expect(term(element, 'ORDER\r\nBY')).to.exist;
    expect(() => (element.code = 1)).to.throw(TypeError, /code must be a string/);
  });

  for (const [name, bytes] of [
    ['UTF-8 with a mark', ["\ufeffSELECT 'é'"]],
    ['UTF-16', [Uint16Array.from("\ufeffSELECT 'é'", (character) => character.charCodeAt(0))]],
    ['Windows-1252', ["SELECT '", Uint8Array.of(0xe9), "'"]],
  ])
    it(`comes from a src in ${name}`, async () => {
      const element = await place(`<show-the-docs src="${fileOf(...bytes)}">SELECT 0</show-the-docs>`);
      await element.ready;
      expect(shown(element)).to.equal("SELECT 'é'");
    });

  it('is whichever source changed last', async () => {
    const element = await mount();
    const changes = {
      text: (code) => (element.textContent = code),
      code: (code) => (element.code = code),
      src: (code) => element.setAttribute('src', fileOf(code)),
    };
    let count = 0;
    for (const first of Object.keys(changes))
      for (const second of Object.keys(changes))
        for (const apart of [false, true]) {
          changes[first](`SELECT ${++count}`);
          if (apart) await element.updateComplete;
          changes[second](`DELETE FROM t${count}`);
          await element.ready;
          expect(shown(element), `${first}, then ${second}`).to.equal(`DELETE FROM t${count}`);
          expect(element.annotations.some(({ role }) => role === 'table')).to.equal(true);
        }
  });

  it('follows an edit of a text node, and a change of language', async () => {
    const element = await mount('lang="sql"');
    element.firstChild.data = 'listen 80;';
    element.lang = 'nginx';
    await element.ready;
    expect(term(element, 'listen').part.contains('directive')).to.equal(true);
  });

  it('takes `language` over `lang`', async () => {
    expect(term(await mount('lang="en" language="gitconfig"', '[user]\nemail = a'), 'email')).to.exist;
  });

  it('is laid out by `format`', async () => {
    const code = 'select a,b from t where a=1';
    const element = await mount('format', code);
    expect(shown(element)).to.equal(format(code).trimEnd()).and.not.equal(code);
    element.setAttribute('format', 'expanded');
    await element.ready;
    expect(shown(element)).to.equal(format(code, { style: 'expanded' }).trimEnd());
    element.removeAttribute('format');
    await element.ready;
    expect(shown(element)).to.equal(code);
  });

  it('never becomes markup', async () => {
    const markup = `<img src=x onerror="document.title='ran'"></pre><script>document.title='ran'</script>`;
    for (const lang of ['sql', 'nginx', 'gitconfig', markup]) {
      const element = await mount('docs="all" line-numbers');
      element.lang = lang;
      element.code = `SELECT '${markup}', "${markup}" -- ${markup}\n[a "${markup}"]\nroot ${markup};`;
      await element.ready;
      expect(shown(element)).to.equal(element.code);
      expect(element.shadowRoot.querySelector('img, script')).to.equal(null);
    }
    expect(document.title).not.to.equal('ran');
  });

  it('stays whole when it is long enough to be drawn in pieces', async () => {
    const code = Array(400).fill(query).join('\n');
    const element = await mount('line-numbers', code);
    expect(shown(element)).to.equal(code);
    expect(parts(element, 'line-number').at(-1).dataset.line).to.equal('2000');
    getSelection().selectAllChildren(part(element, 'code'));
    expect(getSelection().toString()).to.equal(code);
  });

  it('is plain at the far end of a very long line, and marked again on the next', async () => {
    const code = `SELECT ${'abs(1), '.repeat(3000)}1\nFROM t`;
    const element = await mount('', code);
    expect(shown(element)).to.equal(code);
    expect(parts(element, 'function')).to.have.length(1250);
    expect(term(element, 'FROM')).to.exist;
  });
});

describe('readiness', () => {
  it('sends one docs-ready, which bubbles, for a burst of changes', async () => {
    const element = await mount();
    const events = [];
    stage.addEventListener('docs-ready', (event) => events.push(event));
    const ready = ((element.code = 'SELECT 1'), element.ready);
    await element.updateComplete;
    element.code = 'DROP TABLE t';
    await ready;
    expect(events).to.have.length(1);
    expect(events[0].composed).to.equal(true);
    expect(events[0].detail.annotations).to.equal(element.annotations);
    expect(term(element, 'DROP TABLE')).to.exist;
  });

  it('waits while far off screen, coloured', async () => {
    await mount();
    const element = await place(
      `<div style="height:900vh"></div><show-the-docs>${query.slice(0, 11)}</show-the-docs>`,
    );
    await pause(300);
    expect(element.annotations).to.be.empty;
    expect(part(element, 'keyword')).to.exist;
    element.scrollIntoView();
    await nextEvent(element, 'docs-ready');
    expect(term(element, 'SELECT')).to.exist;
  });

  it('starts off screen when `ready` is asked for', async () => {
    expect((await mount('style="margin-top:900vh"')).annotations).not.to.be.empty;
  });

  it('keeps working after a move', async () => {
    const element = await mount();
    element.remove();
    element.textContent = 'DROP TABLE t';
    stage.append(element);
    await element.ready;
    expect(await element.open(term(element, 'DROP TABLE').dataset.showdocs)).to.equal(true);
  });
});

describe('a failure', () => {
  async function failure(attributes, code) {
    const failed = nextEvent(stage, 'docs-error');
    const element = await mount(attributes, code);
    return { element, note: part(element, 'error').textContent, detail: (await failed).detail };
  }

  it('of the language leaves the code and a note, until the language is registered', async () => {
    const { element, note, detail } = await failure('lang="later"', 'greet world;');
    expect(shown(element)).to.equal('greet world;');
    expect(note).to.contain('no docs for “later”');
    expect(detail.error).to.be.instanceOf(TypeError);

    const doc = {
      title: 'greet',
      url: 'javascript:void 0',
      source: 'Later 1',
      html: '<p onclick="a">Greets.<img src=x></p>',
    };
    registerLanguage({
      name: 'later',
      grammar: '/dist/assets/tree-sitter-nginx.wasm',
      annotate: () => [{ start: 0, end: 5, role: 'verb', keys: ['greet'] }],
      docs: { find: () => ({ group: 'greet', title: 'greet', read: async () => doc }) },
    });
    await until(() => part(element, 'verb'));
    expect(part(element, 'error')).to.equal(undefined);
    await element.open('greet');
    expect(part(element, 'doc').textContent).to.contain('Greets.');
    expect(part(element, 'doc').querySelector('img, [onclick], a')).to.equal(null);
  });

  it('of src leaves the text inside, and offers a retry', async () => {
    const element = await place('<show-the-docs src="/missing.sql">SELECT 0</show-the-docs>');
    await element.ready;
    expect(shown(element)).to.equal('SELECT 0');
    expect(part(element, 'error').textContent).to.contain('could not be loaded');
    expect(button(element, 'Retry')).to.exist;
  });

  it('of a size limit leaves plain code', async () => {
    const code = `SELECT '${`${'a'.repeat(999)}\n`.repeat(2100)}'`;
    const { element, note, detail } = await failure('', code);
    expect(shown(element) === code).to.equal(true);
    expect(part(element, 'keyword')).to.equal(undefined);
    expect(note).to.contain('too long');
    expect(detail.error.name).to.equal('LimitError');
    expect(button(element, 'Retry')).to.equal(undefined);
  });

  it('of the nesting limit leaves the code', async () => {
    const code = `SELECT ${'('.repeat(5000)}1`;
    const { element, note } = await failure('', code);
    expect(shown(element)).to.equal(code);
    expect(note).to.contain('too deeply nested');
  });
});
