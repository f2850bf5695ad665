'use client';
import { useEffect, useState } from 'react';
import { listen } from '../shared/listen.ts';
import { useElement, type ElementTarget } from './useElement.ts';

/** The scroll position of an element or, with none given, of the window. */
export function useScroll(target?: ElementTarget): { x: number; y: number } {
  const element = useElement(target);
  const usesWindow = target === undefined;
  const [position, setPosition] = useState({ x: 0, y: 0 });

  useEffect(() => {
    const read = (): void => {
      const [x, y] = usesWindow ? [scrollX, scrollY] : [element?.scrollLeft ?? 0, element?.scrollTop ?? 0];
      setPosition((last) => (last.x === x && last.y === y ? last : { x, y }));
    };
    read();
    // The page's own scroll events skip the root element.
    const source = usesWindow || element === document.documentElement ? window : element;
    return listen(source ?? undefined, 'scroll', read, { passive: true });
  }, [usesWindow, element]);

  return position;
}
