import { errorChain } from '../../base/errors/unwrap.ts';

const CHUNK_MESSAGES = [
  /(?:failed to fetch|error loading) dynamically imported module/i, // Chromium and Firefox
  /Importing a module script failed/, // WebKit
  /is not a valid JavaScript MIME type/, // WebKit, when the server answers with index.html
  /Unable to preload CSS for/, // Vite
  /Loading (?:CSS )?chunk \S+ failed/, // webpack
  /Failed to load chunk/, // Turbopack
];

/** Whether a piece of the app's own code or styles would not load, as after a deploy that has replaced it. */
export function isChunkError(thrown: unknown): boolean {
  const chain = typeof thrown === 'string' ? [{ name: '', message: thrown }] : errorChain(thrown);
  return chain.some(
    ({ name, message = '' }) =>
      name === 'ChunkLoadError' || CHUNK_MESSAGES.some((words) => words.test(message)),
  );
}
