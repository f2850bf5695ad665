import { tagOf } from '../../../base/values/inspect.ts';
import { isTree, pathTo } from './tree.ts';

const FILE_TAGS = ['File', 'FileList', 'Blob'];

/** The path of the first file among some values. JSON cannot carry one. */
export function findFile(value: unknown, path: string = ''): string | undefined {
  if (FILE_TAGS.includes(tagOf(value))) return path;
  if (!isTree(value) && !Array.isArray(value)) return undefined;
  for (const [key, child] of Object.entries(value)) {
    const found = findFile(child, pathTo(path, key));
    if (found) return found;
  }
}
