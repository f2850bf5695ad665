'use client';
import { useCallback, useState } from 'react';
import { flushSync } from 'react-dom';
import { useClientLayoutEffect } from '../../base/react/useClientLayoutEffect.ts';

/** Has React render the state that was set so far. Where that cannot be done at once, it gives a promise of it. */
export type CatchUp = () => Promise<void> | undefined;

const NEEDLESS_WARNING = /flushSync was called from inside a lifecycle|inside a test was not wrapped in act/;

/**
 * In development, React complains of a flush during an effect, and of an update outside a test's `act`. It offers no
 * way to tell either beforehand. Both are harmless here, and the app could do nothing about them.
 */
function withoutNeedlessWarnings(update: () => void): void {
  if (process.env.NODE_ENV === 'production') return update();
  const { error } = console;
  console.error = (...args: unknown[]) => {
    if (!NEEDLESS_WARNING.test(String(args[0]))) error(...args);
  };
  try {
    update();
  } finally {
    console.error = error;
  }
}

/** After `setDirty(false); navigate('/list')`, the guard hears of the navigation before React has rendered the state. */
export function useCatchUp(): CatchUp {
  const [waiting] = useState(() => new Set<() => void>());
  const [marker, setMarker] = useState<object>();
  const [, setUrgent] = useState<object>();

  // The wait ends when the marker is rendered, or when the component goes.
  useClientLayoutEffect(
    () => () => {
      waiting.forEach((resolve) => resolve());
      waiting.clear();
    },
    [marker, waiting],
  );

  return useCallback(() => {
    const rendered = new Promise<void>((resolve) => waiting.add(resolve));
    withoutNeedlessWarnings(() => {
      // The marker gets the priority that the app's own update got, so the two are rendered together.
      setMarker({});
      // An urgent update takes them along, except in a transition, during an effect, and after an `await` in React 18.
      flushSync(() => setUrgent({}));
    });
    return waiting.size > 0 ? rendered : undefined;
  }, [waiting]);
}
