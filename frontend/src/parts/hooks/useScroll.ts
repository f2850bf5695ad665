'use client';
import { useEffect, useState } from 'react';
import { listen } from '../../base/events/listen.ts';
import { useElement, type ElementTarget } from './useElement.ts';

/** The element's own scroll events, or for a root element its window's, which is where the browser sends them. */
function scrollEventSource(element: Element): EventTarget | undefined {
  const { documentElement, defaultView } = element.ownerDocument;
  return element === documentElement ? (defaultView ?? undefined) : element;
}

/** The scroll position of an element or, with none given, of the window. */
export function useScroll(target?: ElementTarget): { x: number; y: number } {
  const element = useElement(target);
  const usesWindow = target === undefined;
  const [position, setPosition] = useState({ x: 0, y: 0 });

  useEffect(() => {
    function read(): void {
      const x = usesWindow ? window.scrollX : (element?.scrollLeft ?? 0);
      const y = usesWindow ? window.scrollY : (element?.scrollTop ?? 0);
      setPosition((last) => (last.x === x && last.y === y ? last : { x, y }));
    }

    read();
    if (usesWindow) return listen(window, 'scroll', read, { passive: true });
    if (element) return listen(scrollEventSource(element), 'scroll', read, { passive: true });
  }, [usesWindow, element]);

  return position;
}
