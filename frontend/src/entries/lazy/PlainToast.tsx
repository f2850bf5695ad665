'use client';
import { useEffect, useRef, type ReactElement, type ReactNode } from 'react';
import { startTimeout } from '../../base/time/timeouts.ts';
import { NOTICE_MS } from '../../parts/announce/liveRegions.ts';
import { ACTION_KINDS, isToastAction, pressAction, type ActionKind } from '../../parts/toast/card/actions.ts';
import { guarded } from '../../parts/toast/card/guarded.tsx';
import { inProviderWords } from '../../parts/toast/card/inProviderWords.ts';
import {
  isOngoingToast,
  isUrgentToast,
  spokenPartsIn,
  spokenText,
} from '../../parts/toast/card/spokenText.ts';
import type { Settings } from '../../parts/toast/provider/settings.ts';
import { emitOpenOnce } from '../../parts/toast/store/callbacks.ts';
import { notify } from '../../parts/toast/store/commit.ts';
import { durationOf } from '../../parts/toast/store/duration.ts';
import type { Entry } from '../../parts/toast/store/model.ts';
import { isDismissible, optionOf } from '../../parts/toast/store/optionOf.ts';
import { store } from '../../parts/toast/store/sharedStore.ts';
import { timeOut } from '../../parts/toast/store/update.ts';
import type { PlainLayer } from './plainLayer.ts';

interface PlainToastProps {
  entry: Entry;
  settings: Settings;
  speak: PlainLayer['speak'];
}

/** The newest toast is first in the page, and must be the last to speak. */
const STEP_MS = 10;

/** One toast's words and buttons, with no icon, motion or swipe. It has no slot, so it keeps its own time. */
export function PlainToast({ entry, settings: { labels, limit }, speak }: PlainToastProps): ReactElement {
  const { toast, revision } = entry;
  const { id, type, title, description } = toast;
  const ref = useRef<HTMLDivElement>(null);
  const duration = durationOf(entry);
  const label = labels[type];
  const isUrgent = isUrgentToast({ type, priority: optionOf(entry, 'priority') });
  const news = isOngoingToast(toast) ? entry : toast;

  useEffect(() => {
    emitOpenOnce(store.state, entry);
    notify(store.state);
    if (!duration) return;
    let timeout = startTimeout(onTimeUp, duration);

    function onTimeUp(): void {
      const list = ref.current?.parentElement;
      const getsItsTimeAgain =
        document.hidden || list?.matches(':hover') || list?.contains(document.activeElement);
      if (getsItsTimeAgain) timeout = startTimeout(onTimeUp, duration);
      else timeOut(store.state, entry);
    }

    return () => clearTimeout(timeout);
  }, [entry, revision, duration]);

  useEffect(() => {
    const place = entry.container.waiting.slice(-limit).indexOf(entry);
    const timeout = startTimeout(
      () => {
        if (ref.current) speak(`${label}: ${spokenText(spokenPartsIn(ref.current))}`, isUrgent);
      },
      NOTICE_MS + place * STEP_MS,
    );
    return () => clearTimeout(timeout);
  }, [entry, limit, news, label, isUrgent, speak]);

  function button(kind: ActionKind): ReactNode {
    const given = optionOf(entry, kind);
    if (!isToastAction(given)) return guarded(given);
    return (
      <button
        type="button"
        className="cue-button"
        data-variant={ACTION_KINDS[kind].variant}
        data-spoken=""
        onClick={(event) => pressAction(event, { entry, revision, kind, onClick: given.onClick })}
      >
        {guarded(inProviderWords(given.label, labels))}
      </button>
    );
  }

  return (
    <div ref={ref} role="group" aria-label={label} className="cue-toast cue-toast-styled" data-type={type}>
      <div className="cue-toast-main">
        <div className="cue-toast-content">
          <div className="cue-toast-title" data-spoken="">
            {guarded(inProviderWords(title, labels), labels.fallback)}
          </div>
          <div className="cue-toast-description" data-spoken="">
            {guarded(description)}
          </div>
        </div>
        <div className="cue-toast-actions">
          {button('action')}
          {button('cancel')}
        </div>
      </div>
      {isDismissible(entry) && (
        <button
          type="button"
          className="cue-button cue-close"
          data-variant="ghost"
          aria-label={labels.close}
          onClick={() => store.dismiss(id)}
        >
          ×
        </button>
      )}
    </div>
  );
}
