import { resolve } from 'node:path';
import { gzipSync } from 'node:zlib';
import { rolldown } from 'rolldown';

/** What a page downloads for some imports. */
export interface Bundle {
  /** Bytes before anything lazy, minified and gzipped. */
  size: number;
  /** The same for the lazy chunks. */
  lazySize: number;
  /** The code of every chunk. */
  code: string;
}

/** What an app takes from one file of the built package: `*`, or names in braces. */
export type Import = [names: string, file: string];

/** Bundles imports of the built package for production, with its dependencies in and its peers out. */
export async function bundle(...imports: Import[]): Promise<Bundle> {
  const app = imports.map(([names, file]) => `export ${names} from ${JSON.stringify(resolve(file))};`);
  const build = await rolldown({
    input: 'app',
    logLevel: 'silent',
    external:
      /^(react|react-dom|react-router|@tanstack\/react-router|react-hook-form|swr|next|@tanstack\/react-router)(\/|$)/,
    transform: { define: { 'process.env.NODE_ENV': '"production"' } },
    preserveEntrySignatures: 'allow-extension',
    plugins: [
      {
        name: 'app',
        resolveId: (id) => (id === 'app' ? id : null),
        load: (id) => (id === 'app' ? app.join('\n') : null),
      },
    ],
  });
  const { output } = await build.generate({ minify: true, comments: false });

  const chunks = output.filter((file) => file.type === 'chunk');
  const eager = new Set(chunks.filter((chunk) => chunk.isEntry));
  for (const importer of eager) {
    for (const chunk of chunks) if (importer.imports.includes(chunk.fileName)) eager.add(chunk);
  }
  const sizeOf = (some: typeof chunks): number =>
    some.reduce((sum, { code }) => sum + gzipSync(code, { level: 9 }).length, 0);
  return {
    size: sizeOf([...eager]),
    lazySize: sizeOf(chunks.filter((chunk) => !eager.has(chunk))),
    code: chunks.map((chunk) => chunk.code).join('\n'),
  };
}
