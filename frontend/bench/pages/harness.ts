import type { ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';

/** One piece of work in a page. */
export interface Work {
  /** Sets the scene, outside the measurement. */
  prepare?: () => unknown;
  run: () => unknown;
  /** Whether the result is really on screen. */
  isShown: () => boolean;
}

declare global {
  interface Window {
    works: Record<string, Work>;
  }
}

const root = createRoot(document.body.appendChild(document.createElement('div')));

export const render = (ui: ReactNode): void => flushSync(() => root.render(ui));
export const nextFrame = (): Promise<number> => new Promise(requestAnimationFrame);
export const pause = (ms: number): Promise<void> => new Promise((resolve) => setTimeout(resolve, ms));

/** Whether some text that matches is opaque and inside the window. */
export function isOnScreen(pattern: RegExp): boolean {
  const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
  while (walker.nextNode()) {
    if (!pattern.test(walker.currentNode.textContent ?? '')) continue;
    const element = walker.currentNode.parentElement!;
    const { top, bottom, width } = element.getBoundingClientRect();
    if (
      width > 1 &&
      top >= 0 &&
      bottom <= innerHeight &&
      element.checkVisibility({ opacityProperty: true, visibilityProperty: true })
    )
      return true;
  }
  return false;
}
