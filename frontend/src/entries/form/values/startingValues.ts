import { buildTree, childOf, isTree, keysOf } from './tree.ts';

/** What the fields for which the server sent no value start as, such as a select's first option. */
export function startingValues(values: unknown, loaded: unknown): unknown {
  if (!isTree(values)) return loaded == null ? values : undefined;
  return buildTree(keysOf(values), (key) => startingValues(values[key], childOf(loaded, key)));
}

/** The server's values, with the starting values of the fields for which it has none. */
export function withStartingValues(loaded: unknown, starting: unknown): unknown {
  if (isTree(loaded) && isTree(starting)) {
    return buildTree(keysOf(loaded, starting), (key) =>
      withStartingValues(childOf(loaded, key), childOf(starting, key)),
    );
  }
  // A null that has fields under it is an object with nothing in it yet.
  const isMissing = loaded === undefined || (loaded === null && keysOf(starting).length > 0);
  return isMissing ? starting : loaded;
}
