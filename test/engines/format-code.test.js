import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { defineDialect, format, formatCode } from 'show-the-docs';

function table(lang, rows) {
  describe(`formatCode lays out ${lang}`, () => {
    for (const [what, input, expected, options] of rows)
      test(what, async () => {
        assert.equal(await formatCode(input, { lang, ...options }), expected);
        assert.equal(await formatCode(expected, { lang, ...options }), expected);
      });
  });
}

table('nginx', [
  ['nothing', ' \n', ''],
  ['blocks', 'a 1;b{c  2 ;d\n{\n}}e;\n', 'a 1;\n\nb {\n    c 2;\n\n    d {}\n}\n\ne;\n'],
  ['blank lines', '\n\na;\n\n\n\nb {\n\nc;\n\n}', 'a;\n\nb {\n    c;\n}'],
  [
    'comments',
    'a;   # 1  \n# 2\nb {# 3\nc # 4\n;\n# 5\n}',
    'a; # 1\n\n# 2\nb { # 3\n    c # 4\n    ;\n    # 5\n}',
  ],
  ['arguments on several lines', 'types_a b\nc;\nd\n e\n      f;', 'types_a b\n        c;\nd\n    e\n    f;'],
  [
    'a map, in columns',
    'map $a $b { hostnames; default 0; x 1; }',
    'map $a $b {\n    hostnames;\n    default 0;\n    x       1;\n}',
  ],
  ['strings as they are', 'a { b "c  \n d"  e\\ \\ f; }', 'a {\n    b "c  \n d" e\\ \\ f;\n}'],
  ['a condition', 'if  ($a  =  "b"){}', 'if ($a = "b") {}'],
  [
    'template tags',
    'a {\n{% if b %}\nc {{ d }};{% endif %}\n...\n}',
    'a {\n    {% if b %}\n    c {{ d }};{% endif %}\n    ...\n}',
  ],
  ['a missing semicolon', 'a {\nbb 1\ncc 2;}', 'a {\n    bb 1\n    cc 2;\n}'],
  ['Lua on one line', 'set_by_lua_block $a{return  "}"}', 'set_by_lua_block $a { return  "}" }'],
  [
    'Lua, but not inside its long strings',
    'log_by_lua_block {\n\t\tif a then\n\t\t\tb = [[\n c ]]\n\t\tend }',
    'log_by_lua_block {\n    if a then\n    \tb = [[\n c ]]\n    end\n}',
  ],
  ['what is cut off', 'a{b "c\n', 'a {\n    b "c\n'],
  ['line ends as in the input', '\ufeffa{ # b\r\nc;}\r\n', '\ufeffa { # b\r\n    c;\r\n}\r\n'],
  [
    'by the options',
    'a{b;}',
    'a {\r\n  b;\r\n}\r\n',
    { indentWidth: 2, lineBreak: '\r\n', finalNewline: true },
  ],
  ['with tabs, whatever is set for SQL', 'a{b;}', 'a {\n\tb;\n}', { useTabs: true, keywordCase: 'upper' }],
]);

table('gitconfig', [
  ['keys', ' [a]  b=1\nc   =  x  y  \nbare\n  d=\n', '[a]\n\tb = 1\n\tc = x  y\n\tbare\n\td =\n'],
  ['headers', '[a    "b  c"]\n\n\n\n[d.E][f]', '[a "b  c"]\n\n[d.E]\n[f]'],
  [
    'comments',
    '  # 1\n[a]   ; 2\n# 3\nb = c;4\n  # 5\n# 6\n[d]',
    '# 1\n[a] ; 2\n\t# 3\n\tb = c ;4\n\t# 5\n# 6\n[d]',
  ],
  ['continued lines as they are', '[a]\nb="c \\\n  d" \\\n e\n', '[a]\n\tb = "c \\\n  d" \\\n e\n'],
  ['what Git would refuse', '[a\nsome  words\n...', '[a\n\tsome  words\n\t...'],
  ['by the options', '[a]\r\nb=1', '[a]\r\n  b = 1', { indentWidth: 2 }],
]);

test('SQL goes to format, in the dialect that lang names', async () => {
  const sql = 'select [a  b] from t zorder by c';
  for (const lang of ['MSSQL', 'postgresql', defineDialect({ keywords: ['ZORDER BY'] })])
    assert.equal(await formatCode(sql, { lang, lineWidth: 9 }), format(sql, { dialect: lang, lineWidth: 9 }));
  assert.equal(await formatCode(sql, { dialect: 'tsql' }), format(sql, { dialect: 'tsql' }));
});

test('the output can be coloured', async () => {
  const kinds = async (code, lang) =>
    (await formatCode(code, { lang, output: 'html' }))
      .replace(/<span class="std-(\w+)">/g, '$1(')
      .replaceAll('</span>', ')');
  assert.equal(
    await kinds('map $a $b {x "<$c>"; # d\n} expires 7d;', 'nginx'),
    'keyword(map) variable($a) variable($b) {\n    x string(&quot;&lt;)variable($c)string(&gt;&quot;); comment(# d)\n}\n\nkeyword(expires) number(7d);',
  );
  assert.equal(
    await kinds('[a "b"]\nc = "#" ; d\ne = true', 'gitconfig'),
    '[type(a) string(&quot;b&quot;)]\n\tkeyword(c) operator(=) string(&quot;#&quot;) comment(; d)\n\tkeyword(e) operator(=) number(true)',
  );
  assert.ok(!(await formatCode('a "\x1b]0;";', { lang: 'nginx', output: 'ansi' })).includes('\x1b]'));
});

test('a wrong option is named', async () => {
  for (const [options, message] of [
    [{ indent: 2 }, /Unknown option "indent"/],
    [{ indentWidth: -1 }, /^indentWidth must be/],
    [{ lineBreak: '\r' }, /^lineBreak must be/],
    [{ output: 'php' }, /^output must be one of "text", "html", "ansi"/],
  ])
    await assert.rejects(formatCode('a;', { lang: 'nginx', ...options }), { name: 'TypeError', message });
});
