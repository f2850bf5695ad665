'use client';
import { useEffect, type RefObject } from 'react';
import { warnIfUnstyled } from './warnIfUnstyled.ts';

/** `warnIfUnstyled`, for a part whose element has a ref already. */
export function useStylesCheck(ref: RefObject<Element | null>): void {
  useEffect(() => warnIfUnstyled(ref.current), [ref]);
}
