let assetsFolder: URL | undefined;

/**
 * Says where the files of `dist/assets/` are served from, for a site that keeps them apart from the
 * script. Call it before the first snippet is annotated; `undefined` restores the default.
 */
export function setAssetsUrl(url: string | URL | undefined): void {
  if (url !== undefined && typeof url !== 'string' && !(url instanceof URL))
    throw new TypeError('url must be a string or a URL');
  assetsFolder = url === undefined ? undefined : absoluteUrl(url);
  if (assetsFolder && !assetsFolder.pathname.endsWith('/')) assetsFolder.pathname += '/';
}

/** Resolves a URL against the page or, in Node, the working directory. */
export function absoluteUrl(url: string | URL): URL {
  const base = globalThis.document?.baseURI ?? globalThis.location?.href;
  return new URL(url, base ?? process.getBuiltinModule('node:url').pathToFileURL('./'));
}

/** Where a file of `dist/assets/` is. */
export function assetUrl(file: string): URL {
  // Bundlers recognise exactly this form, and copy the folder.
  return assetsFolder ? new URL(file, assetsFolder) : new URL(`./assets/${file}`, import.meta.url);
}

/** Downloads a file, or reads it in Node. Nothing is cached, so a failure can be retried. */
export async function loadBytes(url: string | URL): Promise<Uint8Array<ArrayBuffer>> {
  const location = absoluteUrl(url);
  try {
    // Not an import, which bundlers would try to resolve for the browser.
    const files = globalThis.process?.getBuiltinModule?.('node:fs/promises');
    if (files && location.protocol === 'file:') return new Uint8Array(await files.readFile(location));
    const response = await fetch(location);
    if (!response.ok) throw new Error(`HTTP ${response.status}`);
    return new Uint8Array(await response.arrayBuffer());
  } catch (cause) {
    throw new Error(`Cannot load ${location}: ${(cause as Error).message}`, { cause });
  }
}

/** As `loadBytes`, for a JSON file. */
export async function loadJson(url: string | URL): Promise<unknown> {
  const text = new TextDecoder().decode(await loadBytes(url));
  try {
    return JSON.parse(text);
  } catch (cause) {
    throw new Error(`Cannot load ${url}: it is not JSON`, { cause });
  }
}

/** Shares one load among all who ask for the same key, and forgets it if it fails. */
export function shareLoads<Key, Value>(load: (key: Key) => Promise<Value>): (key: Key) => Promise<Value> {
  const loads = new Map<Key, Promise<Value>>();
  return (key) => {
    let loading = loads.get(key);
    if (!loading) {
      loads.set(key, (loading = load(key)));
      loading.catch(() => loads.delete(key));
    }
    return loading;
  };
}
