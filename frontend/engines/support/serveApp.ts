import { resolve } from 'node:path';
import { build, preview, type InlineConfig } from 'vite';
import { sourceAliases, stylePlugins } from '../../../scripts/viteShared.ts';

/** Builds the journeys' app from the source, and serves it on loopback. */
export async function serveApp(): Promise<{ url: string; close: () => Promise<void> }> {
  const config: InlineConfig = {
    configFile: false,
    logLevel: 'error',
    root: resolve('frontend/engines/app'),
    resolve: { alias: sourceAliases },
    build: { outDir: resolve('node_modules/.cache/cuelight/engines'), emptyOutDir: true },
  };
  await build({ ...config, plugins: stylePlugins() });
  const server = await preview({ ...config, preview: { host: '127.0.0.1', port: 0 } });
  const { port } = server.httpServer.address() as { port: number };
  return { url: `http://127.0.0.1:${port}`, close: () => server.close() };
}
