'use client';
import { useRef } from 'react';
import { useClientLayoutEffect } from './useClientLayoutEffect.ts';

/** The value, or while `frozen` the last one committed before that. It keeps content steady during an exit. */
export function useFrozen<Value>(value: Value, frozen: boolean): Value {
  const kept = useRef(value);
  useClientLayoutEffect(() => {
    if (!frozen) kept.current = value;
  });
  return frozen ? kept.current : value;
}
