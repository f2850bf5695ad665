'use client';
import { useState } from 'react';
import { useClientLayoutEffect } from '../react/useClientLayoutEffect.ts';

/**
 * Whether to render something that has an exit to play, and the function to call when its animation ends. Only what is
 * on screen has an exit: what closes while an `Activity` or a `Suspense` boundary hides it is gone at once.
 */
export function usePresence(shown: boolean): [present: boolean, onDone: () => void] {
  const [isOnScreen, setIsOnScreen] = useState(false);

  // React runs no layout effect in a hidden tree. It cleans them up when it hides one, and runs them when it shows it.
  useClientLayoutEffect(() => {
    if (shown) setIsOnScreen(true);
  }, [shown, isOnScreen]);
  useClientLayoutEffect(() => () => setIsOnScreen(false), []);

  function onDone(): void {
    if (!shown) setIsOnScreen(false);
  }

  return [shown || isOnScreen, onDone];
}
