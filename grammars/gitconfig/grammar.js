// Git's configuration files, by the rules of Git's own reader. Every text has a parse, so tree-sitter's
// error recovery, which is slow on long inputs, never runs: what Git would refuse becomes `text`.

const BLANKS = /[ \t\r]*/;
/** Before a line end, a backslash continues the value. */
const ESCAPE = /\\(\r?\n|.)/;

const openQuote = seq('"', repeat(choice(/[^"\\\n]/, ESCAPE)));
const valuePart = choice(/[^ \t\r\n"\\#;]/, ESCAPE, seq(openQuote, '"'));
const brokenEnd = choice(seq(openQuote, optional('\\')), '\\');

const headerStart = ($) =>
  seq(
    '[',
    optional(field('name', $.section_name)),
    optional(field('subsection', $.subsection)),
    optional(alias($._header_text, $.text)),
  );

const line = ($) =>
  seq(
    repeat($.header),
    optional(choice($.variable, $.text, alias($.unclosed_header, $.header))),
    optional($.comment),
  );

export default grammar({
  name: 'gitconfig',

  extras: () => [/[ \t\r]/],

  rules: {
    // Flat, as Git reads it: a header holds until the next one.
    config: ($) => seq(line($), repeat(seq(/\n/, line($)))),

    header: ($) => seq(headerStart($), ']'),
    unclosed_header: headerStart,

    variable: ($) =>
      seq(
        field('key', $.key),
        optional(choice(seq('=', optional(field('value', $.value))), alias($._line_text, $.text))),
      ),

    section_name: () => token(prec(1, /[\w.-]+/)),
    subsection: () => token(prec(1, /"([^"\\\n]|\\.)*["\\]?/)),
    _header_text: () => /[^ \t\r\n\]#;][^\]\n]*/,

    // With dots, as `git config --list` prints it.
    key: () => /\w[\w.-]*/,
    value: () =>
      token(
        choice(seq(valuePart, repeat(seq(BLANKS, valuePart)), optional(seq(BLANKS, brokenEnd))), brokenEnd),
      ),
    _line_text: () => /[^ \t\r\n=#;][^\n]*/,

    comment: () => /[#;][^\n]*/,
    text: () => /[^ \t\r\n\w\x5b#;][^\n]*/,
  },
});
