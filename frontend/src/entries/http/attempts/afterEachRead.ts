/** Gives one object a method of its own, which is no more visible than the one that it inherits. */
function override(target: object, name: string, method: () => unknown): void {
  Reflect.defineProperty(target, name, { value: method, configurable: true, writable: true });
}

/**
 * Calls `listener` just before the app gets a response's body, or that of a clone. No event says when that is, and our
 * own copy of the body ends in another task.
 */
export function afterEachRead(response: Response, listener: () => void): Response {
  for (const name of ['json', 'text'] as const) {
    const read = response[name].bind(response);
    override(response, name, () => read().finally(listener));
  }
  const clone = response.clone.bind(response);
  override(response, 'clone', () => afterEachRead(clone(), listener));
  return response;
}
