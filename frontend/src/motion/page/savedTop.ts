const keyForPage = (): string => `cuelight:scroll:${location.href}`;

/** Keeps this page's position across a reload, which the browser no longer does once restoration is manual. */
export function saveTop(top: number): void {
  try {
    sessionStorage.setItem(keyForPage(), `${top}`);
  } catch {
    // Storage is blocked or full.
  }
}

/** The position to return to after a reload or a Back from another site, or 0. */
export function savedTop(): number {
  try {
    const [arrival] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
    return arrival!.type === 'navigate' ? 0 : +sessionStorage.getItem(keyForPage())!;
  } catch {
    return 0;
  }
}
