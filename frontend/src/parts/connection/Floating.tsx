'use client';
import { useRef, useState, type ReactElement, type ReactNode } from 'react';
import { createPortal } from 'react-dom';
import { observeAncestors } from '../../base/dom/ancestors.ts';
import { stopAll } from '../../base/events/listen.ts';
import { createLayer } from '../../base/layers/createLayer.ts';
import { useClientLayoutEffect } from '../../base/react/useClientLayoutEffect.ts';
import { followPageTheme } from '../../base/theme/followPageTheme.ts';
import { attachLayer } from '../toast/layer/layer.ts';

/** Gives a layer the theme and the direction of the place that it was rendered in, until the returned function is called. */
function followLook(origin: Element, layer: HTMLElement): () => void {
  function copyDirection(): void {
    layer.dir = getComputedStyle(origin).direction === 'rtl' ? 'rtl' : 'ltr';
  }

  copyDirection();
  // The text's colour is how `followPageTheme` learns which theme an element has.
  layer.style.color = 'var(--cue-text)';
  const observer = new MutationObserver(copyDirection);
  observeAncestors(observer, origin, { attributeFilter: ['dir'] });
  return stopAll(followPageTheme(layer, origin), () => observer.disconnect());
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
    () => origin && stopAll(attachLayer(layer, { beforeMove() {} }), followLook(origin, layer)),
    [origin, layer],
  );

  return origin ? createPortal(children, layer) : <template ref={marker} />;
}
