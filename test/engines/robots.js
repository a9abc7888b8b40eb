// A language from outside, made with the public API alone.
export const grammarUrl = new URL('../../docs/examples/robots/tree-sitter-robots.wasm', import.meta.url);

export function annotateRobots({ code, parse }) {
  const marks = [];
  for (const rule of parse().children.filter(({ type }) => type === 'rule')) {
    const { start, end } = rule.children.find(({ field }) => field === 'name');
    const keys = [code.slice(start, end).toLowerCase(), 'other'];
    marks.push({ start, end, role: 'keyword', keys });
    marks.push({ start: rule.start, end: rule.end, role: 'rule', decoration: 'block' });
  }
  return marks;
}

export const disallow = {
  keys: ['disallow'],
  title: 'Disallow',
  url: 'https://example.com/robots#disallow',
  html: '<p onclick="steal()">Keeps crawlers out.</p><script>steal()</script>',
};

export const pack = { version: 1, source: 'Robots, briefly', entries: [disallow] };
