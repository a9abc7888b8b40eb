import assert from 'node:assert/strict';

/** Annotations are in order, inside the text, and never cross. */
export function assertNested(annotations, text) {
  const ends = [text.length];
  let last = 0;
  for (const { start, end } of annotations) {
    while (ends.at(-1) <= start) ends.pop();
    assert.ok(last <= start && start < end && end <= ends.at(-1));
    ends.push(end);
    last = start;
  }
}

const ENTITIES = { amp: '&', lt: '<', gt: '>', quot: '"', '#39': "'" };

/** The text of highlighted HTML, which must have no markup but its own spans. */
export function unescapeHighlighted(html) {
  const escaped = html.replace(/<span class="std-\w+">|<\/span>/g, '');
  assert.doesNotMatch(escaped, /[<>"']/);
  return escaped.replace(/&(\w+|#39);/g, (_all, name) => ENTITIES[name]);
}
