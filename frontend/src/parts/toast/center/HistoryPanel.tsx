'use client';
import { clsx } from 'clsx';
import { useId, useRef, type MouseEvent, type ReactElement, type RefObject } from 'react';
import { store } from '../store/sharedStore.ts';
import type { ToastHistoryEntry } from '../types.ts';
import { HistoryRow } from './HistoryRow.tsx';
import type { NotificationCenterLabels } from './props.ts';
import { usePopoverBelow } from './usePopoverBelow.ts';

interface HistoryPanelProps {
  history: readonly ToastHistoryEntry[];
  labels: NotificationCenterLabels;
  className?: string;
  bell: RefObject<HTMLElement | null>;
  onClose: () => void;
}

// A toast's id can be used again, and its index changes as old entries go, so neither can be a row's key.
const rowKeys = /* @__PURE__ */ new WeakMap<ToastHistoryEntry, number>();
let rowCount = 0;

function keyOf(entry: ToastHistoryEntry): number | undefined {
  if (!rowKeys.has(entry)) {
    rowCount += 1;
    rowKeys.set(entry, rowCount);
  }
  return rowKeys.get(entry);
}

/** The open panel of `NotificationCenter`, newest first. */
export function HistoryPanel({ history, labels, className, bell, onClose }: HistoryPanelProps): ReactElement {
  const titleId = useId();
  const panel = useRef<HTMLDivElement>(null);
  usePopoverBelow({ panel, button: bell, onClose });

  function clear(event: MouseEvent): void {
    // The panel floats over the page, so this is no click on whatever holds the bell.
    event.stopPropagation();
    // The button is about to go, and focus would go with it.
    panel.current?.focus();
    store.clearHistory();
  }

  return (
    <div
      ref={panel}
      role="dialog"
      aria-labelledby={titleId}
      tabIndex={-1}
      className={clsx('cue-center', className)}
    >
      <div className="cue-center-head">
        <span id={titleId}>{labels.title}</span>
        {history.length > 0 && (
          <button type="button" className="cue-button" data-variant="ghost" onClick={clear}>
            {labels.clear}
          </button>
        )}
      </div>
      {history.length > 0 ? (
        // eslint-disable-next-line jsx-a11y/no-noninteractive-tabindex -- a keyboard must be able to scroll it
        <ul className="cue-center-list" tabIndex={0}>
          {history.toReversed().map((entry) => (
            <HistoryRow key={keyOf(entry)} entry={entry} time={labels.time(entry.createdAt)} />
          ))}
        </ul>
      ) : (
        <p className="cue-center-empty">{labels.empty}</p>
      )}
    </div>
  );
}
