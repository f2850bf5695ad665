import { fileURLToPath } from 'node:url';
import react from '@vitejs/plugin-react';
import { build, preview, type InlineConfig } from 'vite';
import { sourceAliases, stylePlugins } from '../../scripts/viteShared.ts';
import { createApi } from './createApi.ts';

const fromHere = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

/** Builds the dashboard and serves it with its API on loopback. A development build keeps React's warnings. */
export async function serveDashboard(
  port: number,
  mode: 'production' | 'development' = 'production',
): Promise<{ url: string; close: () => Promise<void> }> {
  const cache = fromHere(`../../../node_modules/.cache/cuelight/dashboard-${mode}`);
  // The dashboard has a Tailwind of its own, so like any host it takes the library's stylesheet compiled.
  await build({ root: fromHere('../../..'), logLevel: 'error', build: { outDir: `${cache}/library` } });

  const config: InlineConfig = {
    configFile: false,
    root: fromHere('..'),
    logLevel: 'error',
    plugins: [
      react(),
      stylePlugins(),
      { name: 'api', configurePreviewServer: (server) => void server.middlewares.use('/api', createApi()) },
    ],
    resolve: {
      alias: [{ find: 'cuelight/styles.css', replacement: `${cache}/library/styles.css` }, ...sourceAliases],
    },
    define: { 'process.env.NODE_ENV': JSON.stringify(mode) },
    build: {
      outDir: `${cache}/site`,
      emptyOutDir: true,
      minify: mode === 'production',
    },
    preview: { host: '127.0.0.1', port, strictPort: true },
  };
  await build(config);
  const server = await preview(config);
  return { url: server.resolvedUrls!.local[0]!, close: () => server.close() };
}
