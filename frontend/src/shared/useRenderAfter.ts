'use client';
import { useReducer } from 'react';
import { useTimeout } from './useTimeout.ts';

/** Renders the caller again this many milliseconds after each render, for what it reads from the clock. `Infinity` sets no timer. */
export function useRenderAfter(delay: number): void {
  const [, renderAgain] = useReducer((renders: number) => renders + 1, 0);
  const thisRender = {};
  useTimeout(thisRender, delay, renderAgain);
}
