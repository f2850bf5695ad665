'use client';
import { useLayoutEffect, useRef, type HTMLAttributes, type ReactElement, type ReactNode } from 'react';
import { useTranslationKey } from '../../../base/react/useTranslationKey.ts';
import type { ViewportContextValue } from '../provider/ViewportContext.ts';
import type { SlotSnapshot } from '../store/model.ts';
import { guarded } from './guarded.tsx';
import { inProviderWords } from './inProviderWords.ts';

interface ToastTextProps extends HTMLAttributes<HTMLDivElement> {
  part: 'title' | 'description';
  current: SlotSnapshot;
  viewport: ViewportContextValue;
}

/** Changing the text node wakes none of the layer's observers. On a translated page it is gone, and a new one is made. */
function setText(element: HTMLElement, text: string): void {
  if (element.firstChild instanceof Text) element.firstChild.data = text;
  else element.textContent = text;
}

/** An upload changes its words many times a second. So plain text follows the snapshot by itself, with no render. */
function PlainText({ part, current: { slot }, viewport, ...attributes }: ToastTextProps): ReactElement {
  const ref = useRef<HTMLDivElement>(null);

  useLayoutEffect(() => {
    let written: string | undefined;
    function write(): void {
      const text = inProviderWords(slot.drawn?.toast[part], viewport.settings.labels);
      if (!ref.current || typeof text !== 'string' || text === written) return;
      written = text;
      setText(ref.current, text);
    }
    write();
    return viewport.snapshot.subscribe(write);
  }, [part, slot, viewport]);

  return <div ref={ref} {...attributes} />;
}

function RichText({ part, current, viewport, ...attributes }: ToastTextProps): ReactElement {
  const content = current.toast[part];
  const ref = useRef<HTMLDivElement>(null);
  const key = useTranslationKey(ref, [content], { text: 'all' });
  return (
    <div key={key} ref={ref} {...attributes}>
      {guarded(content, part === 'title' ? viewport.settings.labels.fallback : undefined)}
    </div>
  );
}

/** A toast's title or its description. */
export function ToastText(props: ToastTextProps): ReactNode {
  const Content = typeof props.current.toast[props.part] === 'string' ? PlainText : RichText;
  return <Content {...props} data-spoken="" dir="auto" />;
}
