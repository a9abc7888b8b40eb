// A post with 100 elements in a real browser: how soon a term is clickable, and the longest task after that.
import path from 'node:path';
import { launchBrowser, openPage, serve } from '../test/support/browser.js';

const snippet = (n) => `WITH recent AS (
  SELECT customer_id, sum(total) AS spent, count(*) AS orders
  FROM orders_${n}
  WHERE placed_at > now() - interval '${n} days' AND status IN ('paid', 'sent')
  GROUP BY customer_id
  HAVING sum(total) > ${n * 10}
)
SELECT c.name, r.spent, rank() OVER (PARTITION BY c.region ORDER BY r.spent DESC)
FROM customers AS c
LEFT JOIN recent AS r ON r.customer_id = c.id
ORDER BY r.spent DESC NULLS LAST
LIMIT ${n};`;

/** Runs in the page, before the bundle. */
function record() {
  window.readyAt = [];
  addEventListener('docs-error', ({ detail }) => (window.failure = detail.error));
  addEventListener('docs-ready', () => window.readyAt.push(performance.mark('docs-ready').startTime));
}

/** Runs in the page: scrolls half a screen a frame, until every element is annotated. */
async function read(count) {
  const { readyAt } = window;
  while (readyAt.length < count) {
    if (window.failure) throw window.failure;
    const before = scrollY;
    if (readyAt.length) scrollBy(0, innerHeight / 2);
    // Round again from the top, for any element that the view passed between two frames.
    if (scrollY === before) scrollTo(0, 0);
    await new Promise(requestAnimationFrame);
  }
  return readyAt[0];
}

async function measureOnce(browser, url, elements) {
  const { page } = await openPage(browser, 'about:blank');
  await page.tracing.start({
    categories: ['-*', 'disabled-by-default-devtools.timeline', 'blink.user_timing'],
  });
  await page.goto(url);
  const firstClickableMs = await page.evaluate(read, elements);
  const { traceEvents } = JSON.parse(new TextDecoder().decode(await page.tracing.stop()));
  await page.close();

  const [first] = traceEvents.filter(({ name }) => name === 'docs-ready').sort((a, b) => a.ts - b.ts);
  const tasks = traceEvents.filter(
    ({ name, pid, tid }) => name === 'RunTask' && pid === first.pid && tid === first.tid,
  );
  const startUp = tasks.filter(({ ts }) => ts <= first.ts);
  const later = tasks.filter(({ ts }) => ts > first.ts);
  const longest = (list, clock) => Math.max(...list.map((task) => task[clock] ?? 0)) / 1000;
  return {
    firstClickableMs,
    longestStartUpTaskMs: longest(startUp, 'dur'),
    longTasks: later.filter(({ dur }) => dur > 50_000).length,
    longestTaskMs: longest(later, 'dur'),
    longestTaskCpuMs: longest(later, 'tdur'),
  };
}

/**
 * Loads the post from loopback with an empty cache, `runs` times, and gives the median of each figure.
 * Start-up ends when the first term is clickable. After that, `longTasks` counts the main thread's tasks over
 * 50 ms, and `longestTaskCpuMs` leaves out the time that a busy machine gave to other programs.
 */
export async function measurePage({ elements = 100, runs = 5 } = {}) {
  const sections = Array.from(
    { length: elements },
    (_, n) =>
      `<p>Step ${n + 1}</p><show-the-docs lang="sql"><pre><code>${snippet(n + 1)}</code></pre></show-the-docs>`,
  );
  const post = `<!doctype html><script>(${record})()</script>
    <script type="module" src="/dist/show-the-docs.js"></script>${sections.join('')}`;
  const site = await serve({
    pages: { '/': post },
    folders: { '/dist/': path.join(import.meta.dirname, '../dist') },
    headers: { 'cache-control': 'no-store' },
  });
  const browser = await launchBrowser();
  try {
    const results = [];
    while (results.length < runs) results.push(await measureOnce(browser, site.origin, elements));
    const median = (name) =>
      Math.round(results.map((result) => result[name]).sort((a, b) => a - b)[runs >> 1]);
    return { elements, ...Object.fromEntries(Object.keys(results[0]).map((name) => [name, median(name)])) };
  } finally {
    await browser.close();
    site.close();
  }
}
