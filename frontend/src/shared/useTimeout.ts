'use client';
import { useEffect, useRef } from 'react';
import { isTimed } from './timeouts.ts';

/**
 * The timer of every hook that times out. It runs while `subject` is set, restarts when that changes, and ends on
 * unmount. A duration of zero or less means no timer.
 */
export function useTimeout(subject: unknown, duration: number, onTimeout: () => void): void {
  const callback = useRef(onTimeout);
  useEffect(() => {
    callback.current = onTimeout;
  });
  useEffect(() => {
    if (!subject || !isTimed(duration)) return;
    const timeout = setTimeout(() => callback.current(), duration);
    return () => clearTimeout(timeout);
  }, [subject, duration]);
}
