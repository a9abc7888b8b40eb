/* global grammar, seq, choice, repeat, optional, field */
export default grammar({
  name: 'robots',
  extras: () => [/[ \t\r]/],
  rules: {
    file: ($) => seq(optional($._line), repeat(seq(/\n/, optional($._line)))),
    _line: ($) => choice($.comment, seq($.rule, optional($.comment))),
    rule: ($) => seq(field('name', $.name), optional(seq(':', optional(field('value', $.value))))),
    name: () => /[^\s:#]([^\n:#]*[^\s:#])?/,
    value: () => /[^\s#]([^\n#]*[^\s#])?/,
    comment: () => /#[^\n]*/,
  },
});
