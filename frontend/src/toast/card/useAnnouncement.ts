'use client';
import { useEffect, type RefObject } from 'react';
import type { ViewportContextValue } from '../provider/ViewportContext.ts';
import type { Entry } from '../store/model.ts';
import type { Toast } from '../types.ts';

interface AnnouncementOptions {
  entry: Entry;
  /** The toast over its provider's defaults. */
  options: Toast;
  isShown: boolean;
  viewport: ViewportContextValue;
}

/** Offers a card's words to the announcer after each render. They are read from the DOM, since content can be any node. */
export function useAnnouncement(
  ref: RefObject<HTMLElement | null>,
  { entry, options, isShown, viewport }: AnnouncementOptions,
): void {
  useEffect(() => {
    const card = ref.current;
    if (!card || !isShown) return;
    const { type, priority, progress, custom } = options;
    const parts = custom ? [card] : [...card.querySelectorAll('[data-spoken]')];
    const words = parts.map((part) => part.textContent).filter((text) => text !== '');
    viewport.announcer.say(entry, {
      label: viewport.settings.labels[type],
      text: words.join(' '),
      isUrgent: priority ? priority === 'high' : type === 'error',
      isOngoing: type === 'loading' || progress !== undefined,
      order: entry.container.stacked.indexOf(entry),
    });
  });
}
