'use client';
import { useEffect, useState } from 'react';
import { listen } from '../../base/events/listen.ts';
import { useElement, type ElementTarget } from './useElement.ts';

const BREAKPOINTS = { base: 0, xs: 480, sm: 640, md: 768, lg: 1024, xl: 1280, '2xl': 1536 };

/** The names of the built-in breakpoints. */
export type BreakpointName = 'base' | 'xs' | 'sm' | 'md' | 'lg' | 'xl' | '2xl';

/** The width in the layout, which a transition's scale does not change. An SVG element has no `offsetWidth`. */
function layoutWidthOf(element: Element & { offsetWidth?: number }): number {
  return element.offsetWidth ?? element.clientWidth;
}

/** Whether the target (default: the body) is at least as wide as a breakpoint. Undefined until it is measured. */
export function useBreakpoint<Name extends string = BreakpointName>(
  name: NoInfer<Name>,
  target?: ElementTarget,
  breakpoints: Record<Name, number> = BREAKPOINTS as Record<Name, number>,
): boolean | undefined {
  if (!Object.hasOwn(breakpoints, name)) {
    throw new Error(
      `useBreakpoint: "${name}" is unknown. Use one of ${Object.keys(breakpoints).join(', ')}.`,
    );
  }
  const minWidth = breakpoints[name];
  const given = useElement(target);
  const usesBody = target === undefined;
  const [matches, setMatches] = useState<boolean>();

  useEffect(() => {
    const element = usesBody ? document.body : given;
    if (!element) {
      setMatches(undefined);
      return;
    }

    const measure = (): void => setMatches(layoutWidthOf(element) >= minWidth);
    measure();
    // jsdom has no ResizeObserver.
    if (!globalThis.ResizeObserver) return listen(window, 'resize', measure);
    const observer = new ResizeObserver(measure);
    observer.observe(element, { box: 'border-box' });
    return () => observer.disconnect();
  }, [usesBody, given, minWidth]);

  return matches;
}
