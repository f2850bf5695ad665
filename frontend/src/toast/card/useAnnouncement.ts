'use client';
import { useEffect, type RefObject } from 'react';
import type { ViewportContextValue } from '../provider/ViewportContext.ts';
import type { Entry } from '../store/model.ts';
import type { Toast } from '../types.ts';
import { spokenPartsIn, spokenText } from './spokenText.ts';

interface AnnouncementOptions {
  entry: Entry;
  /** The toast over its provider's defaults. */
  options: Toast;
  isShown: boolean;
  viewport: ViewportContextValue;
}

/** Offers a card's words to the announcer. */
export function useAnnouncement(
  ref: RefObject<HTMLElement | null>,
  { entry, options, isShown, viewport }: AnnouncementOptions,
): void {
  useEffect(() => {
    if (!isShown || !ref.current) return;
    const { type, priority, progress } = options;
    const { group } = entry.toast;
    const rendered = entry.slot?.drawn;
    const parts = options.custom ? [ref.current] : spokenPartsIn(ref.current);

    function announce(): void {
      viewport.announcer.say(entry, {
        label: viewport.settings.labels[type],
        text: spokenText(parts),
        isUrgent: priority ? priority === 'high' : type === 'error',
        isOngoing: type === 'loading' || progress !== undefined,
        order: entry.container.stacked.indexOf(entry),
        group: group ? { name: group, revision: rendered?.revision ?? 0 } : undefined,
      });
    }

    announce();
    // Plain text changes with no render. Any other change is announced by this effect's next run.
    return viewport.snapshot.subscribe(() => {
      if (entry.slot?.drawn === rendered) announce();
    });
  });
}
