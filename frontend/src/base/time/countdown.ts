'use client';
import { useReducer } from 'react';
import { useTimeout } from './useTimeout.ts';

const SECOND_MS = 1000;

/** The whole seconds until a time, which are 0 from then on, and the milliseconds for which that number holds. */
export function countdownTo(time: number): { seconds: number; lasts: number } {
  const left = time - Date.now();
  if (left <= 0) return { seconds: 0, lasts: Infinity };
  return { seconds: Math.ceil(left / SECOND_MS), lasts: left % SECOND_MS || SECOND_MS };
}

/** Renders the caller again this many milliseconds after each render, for what it reads from the clock. `Infinity` sets no timer. */
export function useRenderAfter(delay: number): void {
  const [, renderAgain] = useReducer((renders: number) => renders + 1, 0);
  const thisRender = {};
  useTimeout(thisRender, delay, renderAgain);
}
