'use client';
import type { ReactElement } from 'react';
import { alignmentOf, edgeOf } from '../position.ts';
import type { ViewportContextValue } from '../provider/ViewportContext.ts';
import { isDismissible } from '../store/optionOf.ts';
import { store } from '../store/sharedStore.ts';
import type { ToastPosition } from '../types.ts';

interface BacklogProps {
  count: number;
  position: ToastPosition;
  viewport: ViewportContextValue;
}

/** "+N more". It sits at the window's edge, so it stays under the pointer while toasts come and go. */
export function Backlog({ count, position, viewport: { settings } }: BacklogProps): ReactElement {
  const { labels, containerId } = settings;

  function clearAll(): void {
    const container = store.containerOf(containerId);
    // A toast that is waiting out its `delay` has not been shown or counted yet, so the person cannot mean it.
    store.dismissWhere(
      (entry) => entry.container === container && !entry.delayTimeout && isDismissible(entry),
    );
  }

  return (
    <div className="cue-stack" data-y-position={edgeOf(position)} data-x-position={alignmentOf(position)}>
      <div className="cue-backlog">
        <span>{labels.more(count)}</span>
        <button type="button" className="cue-button" onClick={clearAll}>
          {labels.clear}
        </button>
      </div>
    </div>
  );
}
