'use client';
import { useInsertionEffect, useRef } from 'react';

/** A ref to the value from the last committed render, up to date before any effect runs. */
export function useLatest<Value>(value: Value): { readonly current: Value } {
  const ref = useRef(value);
  useInsertionEffect(() => {
    ref.current = value;
  });
  return ref;
}
