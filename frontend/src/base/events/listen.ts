/** Listens to one event or to several, and returns the function that stops. With no target it does nothing. */
export function listen<Kind extends Event>(
  target: EventTarget | undefined,
  types: string | readonly string[],
  listener: (event: Kind) => void,
  options?: AddEventListenerOptions,
): () => void {
  const names = typeof types === 'string' ? [types] : types;
  // Some test set-ups mock `matchMedia` with an object that has no `addEventListener`.
  for (const name of names) target?.addEventListener?.(name, listener as EventListener, options);
  return () => {
    for (const name of names) target?.removeEventListener?.(name, listener as EventListener, options);
  };
}

/** One function that calls all of these. */
export function stopAll(...stops: (() => void)[]): () => void {
  return () => {
    for (const stop of stops) stop();
  };
}
