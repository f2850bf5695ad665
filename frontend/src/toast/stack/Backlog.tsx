import type { ReactElement } from 'react';
import { store } from '../store/sharedStore.ts';
import type { ToastPosition } from '../types.ts';
import type { ToastLabels } from '../provider/props.ts';

interface BacklogProps {
  count: number;
  position: ToastPosition;
  labels: ToastLabels;
  containerId?: string;
}

/** "+N more". It sits at the window's edge, so it stays under the pointer while toasts come and go. */
export function Backlog({ count, position, labels, containerId }: BacklogProps): ReactElement {
  const [y, x] = position.split('-');
  const clear = (): void =>
    store.dismissWhere(
      (entry) => store.laneOf(containerId).waiting.includes(entry) && entry.toast.dismissible !== false,
    );
  return (
    <div className="cue-stack" data-y-position={y} data-x-position={x}>
      <div className="cue-backlog">
        <span>{labels.more(count)}</span>
        <button type="button" className="cue-button" onClick={clear}>
          {labels.clear}
        </button>
      </div>
    </div>
  );
}
