'use client';
import type { ReactElement } from 'react';
import { UNDO } from '../api/undoable.ts';
import { isToastAction } from '../card/actions.ts';
import { alignmentOf, edgeOf } from '../position.ts';
import type { ViewportContextValue } from '../provider/ViewportContext.ts';
import type { Entry } from '../store/model.ts';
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

  /** Closing such a toast would make a deletion final, whether it came from `toast.undoable` or is the app's own. */
  function showsUndo({ slot, toast: { action, cancel } }: Entry): boolean {
    const buttons = [action, cancel].filter(isToastAction);
    return slot !== undefined && buttons.some(({ label }) => label === UNDO || label === labels.undo);
  }

  function clearAll(): void {
    const container = store.containerOf(containerId);
    // A toast that is waiting out its `delay` has not been shown or counted yet, so the person cannot mean it.
    const isCounted = (entry: Entry): boolean => entry.container === container && !entry.delayTimeout;
    store.dismissWhere((entry) => isCounted(entry) && isDismissible(entry) && !showsUndo(entry));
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
