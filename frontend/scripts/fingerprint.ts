import { createHash } from 'node:crypto';
import type { Plugin } from 'vite';

/** What stands in the source for the fingerprint, in the constant `BUILD`. */
const PLACEHOLDER = '__UNBUILT__';

/** Writes a hash of all the built code into it, so that two builds have the same name only if their code is the same. */
export function fingerprint(): Plugin {
  return {
    name: 'cuelight:fingerprint',
    generateBundle(_options, bundle) {
      const chunks = Object.values(bundle).filter((file) => file.type === 'chunk');
      const marked = chunks.filter(({ code }) => code.includes(PLACEHOLDER));
      if (marked.length === 0) this.error(`The built code has no ${PLACEHOLDER}. Put it back in BUILD.`);

      const allCode = chunks.map(({ code }) => code).sort();
      const hash = createHash('sha256').update(JSON.stringify(allCode)).digest('hex').slice(0, 10);
      for (const chunk of marked) chunk.code = chunk.code.replaceAll(PLACEHOLDER, hash);
    },
  };
}
