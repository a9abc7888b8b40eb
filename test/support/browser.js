// For tests that need a whole page of their own: its origin, its headers, its first load.
import fs from 'node:fs/promises';
import http from 'node:http';
import path from 'node:path';
import puppeteer from 'puppeteer-core';
import { chromiumArgs, findChromium } from '../../scripts/chromium.js';

const types = {
  '.css': 'text/css',
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.json': 'application/json',
  '.svg': 'image/svg+xml',
  '.wasm': 'application/wasm',
};

/** Starts a headless Chromium. The caller closes it. */
export async function launchBrowser() {
  return puppeteer.launch({ executablePath: await findChromium(), args: chromiumArgs });
}

/**
 * Serves on a free loopback port, to any origin.
 *
 * @param {object} site
 * @param {Record<string, string>} [site.folders] Folders by URL prefix: `{ '/lib/': 'dist' }`.
 * @param {Record<string, string | Uint8Array>} [site.pages] Bodies by path: `{ '/': '<h1>Hi</h1>' }`.
 * @param {Record<string, string>} [site.headers] Sent with every response.
 * @param {(path: string) => boolean} [site.refuse] Picks the requests to answer with a 503.
 * @returns Its origin, the paths requested so far, and a function that stops it.
 */
export async function serve({ folders = {}, pages = {}, headers = {}, refuse = () => false }) {
  const requests = [];

  async function read(pathname) {
    if (Object.hasOwn(pages, pathname)) return pages[pathname];
    const prefix = Object.keys(folders).find((start) => pathname.startsWith(start));
    if (prefix === undefined) return undefined;
    const file = path.join(folders[prefix], pathname.slice(prefix.length).replace(/(^|\/)$/, '$1index.html'));
    return fs.readFile(file).catch(() => undefined);
  }

  const server = http.createServer(async (request, response) => {
    const { pathname } = new URL(request.url, 'http://127.0.0.1');
    requests.push(pathname);
    const refused = refuse(pathname);
    const body = refused ? undefined : await read(pathname);
    response.writeHead(refused ? 503 : body === undefined ? 404 : 200, {
      'content-type': types[path.extname(pathname) || '.html'] ?? 'application/octet-stream',
      'access-control-allow-origin': '*',
      ...headers,
    });
    response.end(body);
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  return {
    origin: `http://127.0.0.1:${server.address().port}`,
    requests,
    close() {
      server.closeAllConnections();
      server.close();
    },
  };
}

/** Opens a page. `problems` collects its uncaught errors and what it logs as errors. */
export async function openPage(browser, url, viewport = { width: 1280, height: 800 }) {
  const page = await browser.newPage();
  const problems = [];
  page.on('pageerror', (error) => problems.push(error.message));
  page.on('console', (message) => {
    if (message.type() === 'error' && !message.location().url?.endsWith('/favicon.ico'))
      problems.push(message.text());
  });
  await page.setViewport(viewport);
  await page.goto(url);
  return { page, problems };
}
