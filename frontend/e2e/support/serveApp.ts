import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join, resolve } from 'node:path';
import { build, preview } from 'vite';
import { sourceAliases, stylePlugins } from '../../../scripts/viteShared.ts';

/** Builds the app in a folder beside this one, or at a full path, from the library's source, with React's warnings, and serves it on loopback. */
export async function serveApp(name, { reactRouter = 'react-router', plugins = [] } = {}) {
  const outDir = mkdtempSync(join(tmpdir(), `cuelight-${basename(name)}-`));
  const config = {
    configFile: false,
    root: resolve(import.meta.dirname, '..', name),
    logLevel: 'error',
    plugins: [stylePlugins(), plugins],
    resolve: { alias: [{ find: /^react-router(-dom)?$/, replacement: reactRouter }, ...sourceAliases] },
    define: { 'process.env.NODE_ENV': '"development"' },
    build: { outDir, minify: false },
    preview: { host: '127.0.0.1', port: 0 },
  };
  await build(config);
  const server = await preview(config);
  return {
    url: server.resolvedUrls.local[0],
    async close() {
      await server.close();
      rmSync(outDir, { recursive: true });
    },
  };
}
