'use client';
import { useEffect, type RefObject } from 'react';
import { hintFor } from '../layer/hotkey.ts';
import type { ViewportContextValue } from '../provider/ViewportContext.ts';
import type { Entry } from '../store/model.ts';
import type { Toast } from '../types.ts';
import { isOngoingToast, isUrgentToast, spokenPartsIn, spokenText } from './spokenText.ts';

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
    const card = ref.current;
    if (!isShown || !card) return;
    const { group } = entry.toast;
    const rendered = entry.slot?.drawn;
    const parts = options.custom ? [card] : spokenPartsIn(card);

    const hint = hintFor(card, viewport.settings);
    // A custom toast has no title for `aria-describedby` to name.
    card.ariaDescription = options.custom ? spokenText(parts) : null;

    function announce(): void {
      viewport.announcer.say(entry, {
        label: viewport.settings.labels[options.type],
        text: spokenText(parts),
        hint,
        isUrgent: isUrgentToast(options),
        isOngoing: isOngoingToast(options),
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
