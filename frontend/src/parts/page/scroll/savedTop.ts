const keyForPage = (): string => `cuelight:scroll:${location.href}`;

/** Whether a reload, or Back from another site, loaded this document. */
export function wasLoadedAgain(): boolean {
  // Fake timers, and jsdom, leave this out.
  const [load] = performance.getEntriesByType?.('navigation') ?? [];
  return load !== undefined && 'type' in load && load.type !== 'navigate';
}

/** Keeps this page's position across a reload, which the browser no longer does once restoration is manual. */
export function saveTop(top: number): void {
  try {
    sessionStorage.setItem(keyForPage(), `${top}`);
  } catch {
    // Storage is blocked or full.
  }
}

/** The position to return to, if this document was loaded again and one was kept. */
export function savedTop(): number | undefined {
  if (!wasLoadedAgain()) return undefined;
  try {
    const top = Number.parseFloat(sessionStorage.getItem(keyForPage()) ?? '');
    return Number.isFinite(top) ? top : undefined;
  } catch {
    // Storage is blocked.
    return undefined;
  }
}
