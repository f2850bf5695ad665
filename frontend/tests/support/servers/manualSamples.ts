import { join } from 'node:path';
import { sampleAt } from '../../../scripts/manual.ts';

/** A Vite plugin with which an app imports the manual's own code, as from `'manual:lists/a-live-feed'`. */
export function manualSamples() {
  // These files do not exist. Their place lets a sample's imports resolve, and their ending has it compiled.
  const addressOf = new Map();
  return {
    name: 'cuelight:manual-samples',
    enforce: 'pre',
    resolveId(source) {
      if (!source.startsWith('manual:')) return null;
      const [page, anchor] = source.slice('manual:'.length).split('/');
      const file = join(import.meta.dirname, `${page}.${anchor}.tsx`);
      addressOf.set(file, `docs/${page}.md#${anchor}`);
      return file;
    },
    load: (file) => (addressOf.has(file) ? sampleAt(addressOf.get(file)) : null),
  };
}
