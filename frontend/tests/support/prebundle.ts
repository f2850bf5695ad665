import { dirname, isAbsolute, resolve } from 'node:path';
import { rolldown, type InputOptions, type OutputChunk, type Plugin as RolldownPlugin } from 'rolldown';
import type { Plugin } from 'vite';

/** The names that each module exports, by its path. */
type Exports = Map<string, string[]>;

const BUNDLE = resolve('prebundled-library.js');

/** Packages are left to Vite, and so is whatever the library loads on demand. */
const leaveOutTheRest: RolldownPlugin = {
  name: 'leave-out-the-rest',
  resolveId(source, importer = '', { kind }) {
    if (isAbsolute(source)) return null;
    if (!source.startsWith('.')) return { id: source, external: true };
    if (kind !== 'dynamic-import') return null;
    // Vite's address for the file, since rolldown refuses to leave out a path that it also bundles.
    return { id: `/@fs${resolve(dirname(importer), source)}`, external: 'absolute' };
  },
};

async function bundle(input: string, plugin: RolldownPlugin): Promise<OutputChunk> {
  const options: InputOptions = { input, platform: 'neutral', logLevel: 'silent' };
  const build = await rolldown({ ...options, plugins: [leaveOutTheRest, plugin] });
  return (await build.generate({ sourcemap: 'hidden' })).output[0];
}

async function findExports(entry: string): Promise<Exports> {
  const found: Exports = new Map();
  await bundle(entry, { name: 'find', moduleParsed: ({ id, exports }) => void found.set(id, exports) });
  return found;
}

/** A name's alias in the bundle, where two modules may export the same name. */
const aliasOf = (path: string, name: string): string => `${path.replace(/\W/g, '_')}_${name}`;

function bundleAll(modules: Exports): Promise<OutputChunk> {
  const lines = [...modules].map(([path, names]) => {
    const aliases = names.map((name) => `${name} as ${aliasOf(path, name)}`);
    return `export { ${aliases.join()} } from ${JSON.stringify(path)};`;
  });
  return bundle(BUNDLE, {
    name: 'export-all',
    resolveId: (source) => (source === BUNDLE ? source : null),
    load: (id) => (id === BUNDLE ? lines.join('\n') : null),
  });
}

/**
 * Serves all that an entry imports as one file. Each test file gets a fresh page, and fetching some hundred modules into it
 * takes longer than most files' tests. Each module becomes a view of the bundle, so a test that imports one gets no second copy.
 */
export function prebundle(entry: string): Plugin {
  let modules: Promise<Exports> | undefined;
  return {
    name: 'cuelight:prebundle',
    enforce: 'pre',
    resolveId: (source) => (source.endsWith('/prebundled-library.js') ? BUNDLE : null),
    async load(id) {
      const exports = await (modules ??= findExports(entry));
      if (id === BUNDLE) {
        const { code, map } = await bundleAll(exports);
        return { code, map: map?.toString() };
      }
      const aliases = exports.get(id)?.map((name) => `${aliasOf(id, name)} as ${name}`);
      return aliases && `export { ${aliases.join()} } from ${JSON.stringify(BUNDLE)};`;
    },
  };
}
