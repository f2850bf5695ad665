import { mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { build, preview, type InlineConfig } from 'vite';

const PAGES = 'frontend/bench/pages';

/** The benchmark's server. */
export interface PageServer {
  /** Builds a page when it is first asked for, so that a narrow run builds few. */
  urlOf: (page: string) => Promise<string>;
  close: () => Promise<void>;
}

/** Builds each page on its own for production, against the built package, and serves them on loopback. */
export async function servePages(): Promise<PageServer> {
  const outDir = resolve('node_modules/.cache/cuelight/bench');
  const shared: InlineConfig = {
    configFile: false,
    logLevel: 'error',
    resolve: {
      alias: {
        'cuelight/styles.css': resolve('dist/styles.css'),
        'cuelight/react-router': resolve('dist/entries/react-router/index.js'),
        cuelight: resolve('dist/entries/main/index.js'),
      },
    },
  };

  async function buildPage(name: string): Promise<void> {
    const output = { entryFileNames: 'page.js', assetFileNames: 'page.css' };
    await build({
      ...shared,
      base: './',
      build: {
        outDir: `${outDir}/${name}`,
        emptyOutDir: true,
        rolldownOptions: { input: `${PAGES}/${name}.tsx`, output },
      },
    });
    const styles = readdirSync(`${outDir}/${name}`).includes('page.css')
      ? '<link rel="stylesheet" href="page.css">'
      : '';
    // Some text is drawn at load, so that no library pays for the browser's first font.
    writeFileSync(
      `${outDir}/${name}/index.html`,
      `<!doctype html><meta charset="utf-8">${styles}<body style="font-family: system-ui"><p style="position: fixed; top: 0; right: 0">Benchmark <b>page</b></p><script type="module" src="page.js"></script>`,
    );
  }

  mkdirSync(outDir, { recursive: true });
  const server = await preview({
    ...shared,
    appType: 'mpa',
    build: { outDir },
    preview: { host: '127.0.0.1', port: 0 },
  });
  const built = new Set<string>();

  async function urlOf(page: string): Promise<string> {
    if (!built.has(page)) await buildPage(page);
    built.add(page);
    return `${server.resolvedUrls!.local[0]}${page}/`;
  }

  return { urlOf, close: () => server.close() };
}
