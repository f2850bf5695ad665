'use client';
import { useRef, useState, type ReactElement, type ReactNode } from 'react';
import { createPortal } from 'react-dom';
import { createLayer } from '../shared/layers/followModals.ts';
import { stopAll } from '../shared/listen.ts';
import { observeAncestors } from '../shared/observeAncestors.ts';
import { DARK, THEMED } from '../shared/theme.ts';
import { useClientLayoutEffect } from '../shared/useClientLayoutEffect.ts';
import { attachLayer } from '../toast/layer/layer.ts';

/** Gives a layer the theme and the direction of the place that it was rendered in, until the returned function is called. */
function followLook(origin: Element, layer: HTMLElement): () => void {
  function copy(): void {
    const themed = origin.closest(THEMED);
    if (themed) layer.dataset.theme = themed.matches(DARK) ? 'dark' : 'light';
    else delete layer.dataset.theme;
    layer.dir = getComputedStyle(origin).direction === 'rtl' ? 'rtl' : 'ltr';
  }

  copy();
  const observer = new MutationObserver(copy);
  observeAncestors(observer, origin, { attributeFilter: ['class', 'data-theme', 'dir'] });
  return () => observer.disconnect();
}

/** Draws its children as toasts are drawn: above the page, and within reach over any modal. It needs a browser. */
export function Floating({ children }: { children: ReactNode }): ReactElement {
  const [layer] = useState(createLayer);
  const [origin, setOrigin] = useState<Element>();
  const marker = useRef<HTMLTemplateElement>(null);

  // The marker goes again before the browser paints, since even an empty element can move a `:last-child` margin.
  useClientLayoutEffect(() => {
    const parent = marker.current?.parentElement;
    setOrigin((known) => known ?? parent ?? document.body);
  }, []);

  useClientLayoutEffect(
    () =>
      origin &&
      stopAll(
        followLook(origin, layer),
        attachLayer(layer, () => {}),
      ),
    [origin, layer],
  );

  return origin ? createPortal(children, layer) : <template ref={marker} />;
}
