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

function readCard(card: HTMLElement, { custom }: Toast): string {
  const parts = custom ? [card] : [...card.querySelectorAll('[data-spoken]')];
  return parts
    .map((part) => part.textContent)
    .filter((text) => text !== '')
    .join(' ');
}

/** Offers a card's words to the announcer. They are read from the DOM, since content can be any node. */
export function useAnnouncement(
  ref: RefObject<HTMLElement | null>,
  { entry, options, isShown, viewport }: AnnouncementOptions,
): void {
  useEffect(() => {
    if (!isShown) return;
    const { type, priority, progress } = options;
    const rendered = entry.slot?.drawn;

    function announce(): void {
      if (!ref.current) return;
      viewport.announcer.say(entry, {
        label: viewport.settings.labels[type],
        text: readCard(ref.current, options),
        isUrgent: priority ? priority === 'high' : type === 'error',
        isOngoing: type === 'loading' || progress !== undefined,
        order: entry.container.stacked.indexOf(entry),
      });
    }

    announce();
    // Plain text changes with no render. Any other change is announced by this effect's next run.
    return viewport.snapshot.subscribe(() => {
      if (entry.slot?.drawn === rendered) announce();
    });
  });
}
