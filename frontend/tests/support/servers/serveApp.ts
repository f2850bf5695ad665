import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build, preview } from 'vite';
import { sourceAliases, stylePlugins } from '../../../scripts/viteShared.ts';

const APPS = join(import.meta.dirname, '../../apps');

/**
 * Builds one of the apps in `tests/apps` from the library's source, with React's warnings, and serves it on loopback.
 * An app with no page of its own gets the common one.
 */
export async function serveApp(name, { reactRouter = 'react-router', plugins = [] } = {}) {
  const folder = join(APPS, name);
  const outDir = mkdtempSync(join(tmpdir(), `cuelight-${name}-`));
  const config = {
    configFile: false,
    root: existsSync(join(folder, 'index.html')) ? folder : APPS,
    logLevel: 'error',
    plugins: [stylePlugins(), plugins],
    resolve: {
      alias: [
        { find: '/the-app', replacement: folder },
        { find: /^react-router(-dom)?$/, replacement: reactRouter },
        ...sourceAliases,
      ],
    },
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
