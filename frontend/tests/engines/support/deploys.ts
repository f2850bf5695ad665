import { once } from 'node:events';
import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { createRequire } from 'node:module';
import { extname, join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { build } from 'vite';
import { sourceAliases, stylePlugins } from '../../../scripts/viteShared.ts';

// Next brings a whole webpack, so the project needs no second one.
const { webpack } = createRequire(import.meta.url)('next/dist/compiled/webpack/webpack');

const APP = resolve('frontend/tests/apps/deploy');
const OUT = resolve('node_modules/.cache/cuelight/deploys');
const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css' };

function buildWithVite(release, outDir, options) {
  const names = `[name]-${release}-[hash]`;
  return build({
    configFile: false,
    logLevel: 'error',
    root: APP,
    plugins: stylePlugins(),
    resolve: { alias: sourceAliases },
    define: { 'import.meta.env.RELEASE': JSON.stringify(release), 'process.env.NODE_ENV': '"production"' },
    oxc: { jsx: { development: false } },
    build: {
      outDir,
      emptyOutDir: true,
      rolldownOptions: { output: { entryFileNames: 'main.js', assetFileNames: `${names}[extname]` } },
      ...options,
    },
  });
}

/** Vite compiles the TypeScript to plain modules. webpack then splits those, and its runtime loads the chunks. */
async function buildWithWebpack(release, outDir) {
  const modules = `${outDir}-modules`;
  await buildWithVite(release, modules, { modulePreload: false, cssCodeSplit: false });
  rmSync(outDir, { recursive: true, force: true });
  const stats = await promisify(webpack)({
    mode: 'none',
    entry: join(modules, 'main.js'),
    output: { path: outDir, publicPath: '/', filename: 'main.js', chunkFilename: '[contenthash].js' },
  });
  if (stats.hasErrors()) throw new Error(stats.toString());
  writeFileSync(
    join(outDir, 'index.html'),
    '<!doctype html><div id="root"></div><script src="/main.js"></script>',
  );
}

/** Builds two releases of one app with each bundler, and gives their folders as `{ Vite: [old, new], webpack }`. */
export async function buildReleases() {
  const folders = { Vite: [], webpack: [] };
  for (const [bundler, buildWith] of Object.entries({ Vite: buildWithVite, webpack: buildWithWebpack })) {
    for (const release of ['old', 'new']) {
      const folder = join(OUT, `${bundler}-${release}`);
      await buildWith(release, folder);
      folders[bundler].push(folder);
    }
  }
  return folders;
}

/** A static host on loopback. `deploy` swaps all its files. A file that is gone gets a 404, or else index.html. */
export async function startHost({ answersWithIndex }) {
  let folder;
  const server = createServer((request, response) => {
    const { pathname } = new URL(request.url, 'http://127.0.0.1');
    const isFile = extname(pathname) !== '';
    const isThere = isFile && existsSync(join(folder, pathname));
    if (isFile && !isThere && !answersWithIndex) return response.writeHead(404).end();
    const file = join(folder, isThere ? pathname : 'index.html');
    response
      .writeHead(200, { 'content-type': TYPES[extname(file)], 'cache-control': 'no-store' })
      .end(readFileSync(file));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${server.address().port}`,
    deploy: (next) => (folder = next),
    close() {
      server.closeAllConnections();
      server.close();
    },
  };
}
