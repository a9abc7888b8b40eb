// nginx configuration, by the rules of nginx's own reader, plus what people put round it: template tags,
// `...` for lines left out, and Lua. Every text has a parse, so tree-sitter's error recovery, which is slow
// on long inputs, never runs. What is never closed runs to the end of the text.

const ESCAPE = /\\(.|\n)/;

/** A template tag that two characters close, and the same tag without the second of them. */
function tag(open, [first, last]) {
  const firsts = first === last ? `[${first}]` : `[${first}]+`;
  const text = `([^${first}]|${firsts}[^${first}${last}])*`;
  return {
    closed: seq(open, new RegExp(text + firsts), last),
    unclosed: seq(open, new RegExp(`${text}(${firsts})?`)),
  };
}

const TAGS = [tag('{{', '}}'), tag('{%', '%}'), tag('<%', '%>')];
const TAG_COMMENT = tag('{#', '#}');
const closedTag = choice(...TAGS.map(({ closed }) => closed));
const unclosedTag = choice(...TAGS.map(({ unclosed }) => unclosed));

// `}`, `#` and quotes are special only at the start of a word. nginx wants a regular expression with a
// count, `\d{2,4}`, in quotes; here it is one word without them too.
const wordStart = choice(/[^ \t\r\n;{}\\"'#]/, ESCAPE, '${', closedTag);
const wordPart = choice(/[^ \t\r\n;{\\]/, ESCAPE, '${', closedTag, /\{\d+(,\d*)?\}/);
const wordEnd = choice('\\', unclosedTag);

const quoted = (quote) =>
  seq(quote, repeat(choice(new RegExp(`[^${quote}\\\\]`), ESCAPE)), optional(choice(quote, '\\')));

/** Lua's `[[ ]]`, `[=[ ]=]` and so on. A lexer without a stack needs a rule for each level. */
function longBracket(level) {
  if (!level) return /\[\[([^\]]|\][^\]])*(\]\])?/;
  const fewer = `={0,${level - 1}}`;
  const nearMisses = `\\](${fewer}\\])*`;
  const text = `([^\\]]|${nearMisses}(${fewer}[^\\]=]|={${level}}[^\\]]))*`;
  return new RegExp(`\\[={${level}}\\[${text}(${nearMisses}={${level}}\\])?`);
}

const longString = choice(...[0, 1, 2, 3].map(longBracket));
const luaQuoted = (quote) =>
  seq(quote, repeat(choice(new RegExp(`[^${quote}\\\\\\n]`), /\\(.|\r?\n|z[ \t\r\n]*)/)), optional(quote));

const head = ($, name) => seq(field('name', name), repeat(field('argument', $._text)));
const plainHead = ($) => head($, $._text);
const luaHead = ($) => head($, alias($._lua_directive_name, $.word));
const body = (block) => field('body', block);

export default grammar({
  name: 'nginx',

  extras: ($) => [/[ \t\r\n]/, $.comment],

  rules: {
    config: ($) =>
      seq(repeat(choice($._item, seq(optional($._unterminated), '}'))), optional($._cut_off_item)),

    _item: ($) => choice($.directive, $.template, $.ellipsis, $.block, ';'),

    directive: ($) =>
      choice(seq(plainHead($), choice(';', body($.block))), seq(luaHead($), choice(';', body($.lua_block)))),

    block: ($) => seq('{', repeat($._item), optional($._unterminated), '}'),

    // A directive that lacks its `;` can only come before a `}` or the end.
    _unterminated: ($) => alias($.unterminated_directive, $.directive),
    unterminated_directive: ($) => choice(plainHead($), luaHead($)),

    // What is still open at the end of the text.
    _cut_off_item: ($) =>
      choice($._unterminated, alias($.cut_off_directive, $.directive), alias($.cut_off_block, $.block)),
    cut_off_directive: ($) =>
      choice(
        seq(plainHead($), body(alias($.cut_off_block, $.block))),
        seq(luaHead($), body(alias($.cut_off_lua_block, $.lua_block))),
      ),
    cut_off_block: ($) => seq('{', repeat($._item), optional($._cut_off_item)),
    cut_off_lua_block: ($) => seq('{', repeat($._lua), optional(alias($.cut_off_lua_block, $.lua_block))),

    lua_block: ($) => seq('{', repeat($._lua), '}'),
    _lua: ($) =>
      choice(
        $.lua_block,
        $.lua_name,
        $.lua_string,
        $.lua_comment,
        alias($._lua_long_comment, $.lua_comment),
        $._lua_length,
        $._lua_other,
      ),

    _text: ($) => choice($.word, $.string),

    // Of two tokens that match the same text, the first below wins.
    template: () =>
      token(choice(closedTag, unclosedTag, TAG_COMMENT.closed, TAG_COMMENT.unclosed, /\$\{\w+\}/)),
    ellipsis: () => token(prec(1, /\.\.\.+|…|\[\.\.\.\]/)),
    _lua_directive_name: () => /\w+_by_lua_block|"\w+_by_lua_block"|'\w+_by_lua_block'/,
    word: () => token(choice(seq(wordStart, repeat(wordPart), optional(wordEnd)), wordEnd)),
    string: () => token(choice(quoted('"'), quoted("'"))),
    comment: () => /#[^\n]*/,

    lua_name: () => /[A-Za-z_]\w*(\.[A-Za-z_]\w*)*/,
    lua_string: () => token(choice(luaQuoted('"'), luaQuoted("'"), longString)),
    lua_comment: () => /--[^\n]*/,
    _lua_long_comment: () => token(prec(1, seq('--', longString))),
    _lua_length: () => token(prec(1, '#')),
    _lua_other: () => /\d\w*|[^ \t\r\n{}"'\w#]/,
  },
});
