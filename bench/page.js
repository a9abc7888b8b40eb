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
  const log = (window.log = { tasks: [], ready: [] });
  new PerformanceObserver((list) => log.tasks.push(...list.getEntries())).observe({ type: 'longtask' });
  addEventListener('docs-ready', () => log.ready.push(performance.now()));
}

/** Runs in the page: reads to the end, half a screen a frame, until every element is annotated. */
async function read(count) {
  const { tasks, ready } = window.log;
  const frame = () => new Promise(requestAnimationFrame);
  while (!ready.length) await frame();
  while (ready.length < count) {
    scrollBy(0, innerHeight / 2);
    await frame();
  }
  await new Promise((resolve) => setTimeout(resolve, 100));
  const durations = (after) =>
    tasks.filter(({ startTime }) => startTime > ready[0] === after).map((task) => task.duration);
  return {
    firstClickableMs: ready[0],
    longestStartUpTaskMs: Math.max(0, ...durations(false)),
    longTasks: durations(true).length,
    longestTaskMs: Math.max(0, ...durations(true)),
  };
}

/**
 * Loads the post from loopback with an empty cache, `runs` times, and gives the median of each figure.
 * Start-up ends when the first term is clickable. Browsers report only tasks over 50 ms, so a
 * `longestTaskMs` of 0 means that there was none.
 *
 * @returns {Promise<{ elements: number, firstClickableMs: number, longestStartUpTaskMs: number, longTasks: number, longestTaskMs: number }>}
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
    while (results.length < runs) {
      const { page } = await openPage(browser, site.origin);
      results.push(await page.evaluate(read, elements));
      await page.close();
    }
    const median = (name) =>
      Math.round(results.map((result) => result[name]).sort((a, b) => a - b)[runs >> 1]);
    return { elements, ...Object.fromEntries(Object.keys(results[0]).map((name) => [name, median(name)])) };
  } finally {
    await browser.close();
    site.close();
  }
}
