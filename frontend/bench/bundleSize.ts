import { mkdirSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build, type Rolldown } from 'vite';

/** What a page downloads before anything lazy. */
export interface Bundle {
  /** Bytes, minified and gzipped. */
  size: number;
  /** The code of every chunk, lazy ones included. */
  code: string;
}

/** Bundles some imports of the built package as an app would, with dependencies in and React out. */
export async function bundle(names: string[], entry: string = 'index.js'): Promise<Bundle> {
  const input = resolve('node_modules/.cache/cuelight/size-entry.js');
  mkdirSync(resolve(input, '..'), { recursive: true });
  writeFileSync(input, `export { ${names.join(', ')} } from ${JSON.stringify(resolve('dist', entry))};`);

  const { output } = (await build({
    configFile: false,
    logLevel: 'error',
    define: { 'process.env.NODE_ENV': '"production"' },
    build: {
      write: false,
      modulePreload: false,
      rolldownOptions: {
        input,
        external: /^(react|react-dom|react-router|react-hook-form|swr|next)(\/|$)/,
        preserveEntrySignatures: 'allow-extension',
      },
    },
  })) as Rolldown.RolldownOutput;

  const chunks = output.filter((file) => file.type === 'chunk');
  const eager = new Set(chunks.filter((chunk) => chunk.isEntry));
  for (const { imports } of eager) {
    for (const chunk of chunks) if (imports.includes(chunk.fileName)) eager.add(chunk);
  }
  return {
    size: [...eager].reduce((sum, chunk) => sum + gzipSync(chunk.code, { level: 9 }).length, 0),
    code: chunks.map((chunk) => chunk.code).join('\n'),
  };
}
