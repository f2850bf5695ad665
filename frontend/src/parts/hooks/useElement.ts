'use client';
import { useEffect, useState, type RefObject } from 'react';

/** An element, or a ref to one. */
export type ElementTarget = Element | RefObject<Element | null> | null;

function elementOf(target: ElementTarget | undefined): Element | null {
  if (!target) return null;
  return 'current' in target ? target.current : target;
}

/** The element behind a target, read after every render because a ref can be filled late. */
export function useElement(target: ElementTarget | undefined): Element | null {
  const [element, setElement] = useState<Element | null>(null);
  // eslint-disable-next-line react-hooks/exhaustive-deps -- the same element causes no further render
  useEffect(() => {
    setElement(elementOf(target));
  });
  return element;
}
