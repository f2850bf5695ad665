'use client';
import { clsx } from 'clsx';
import { useRef, type CSSProperties, type KeyboardEvent, type ReactElement } from 'react';
import { warnIfUnstyled } from '../../base/styles/warnIfUnstyled.ts';
import { AnimatedListBase } from '../list/AnimatedListBase.tsx';
import type { ToasterEntry } from './createToasterStore.ts';
import { readable } from './readable.tsx';

/** Props of the `Toaster` that `useToaster` returns. */
export interface ToasterProps {
  /** Classes for the list. */
  className?: string;
  /** Inline styles for the list. */
  style?: CSSProperties;
  /** Classes for each toast. */
  toastClassName?: string;
  /** The space under each toast: pixels or a CSS length. Default 8. */
  toastMargin?: number | string;
}

interface ToasterListProps extends ToasterProps {
  entries: ToasterEntry[];
  onDismiss: (entries: ToasterEntry[]) => void;
}

const DISMISS_KEYS = ['Enter', ' ', 'Escape', 'Delete', 'Backspace'];

/** Draws the toasts of `useToaster`. */
export function ToasterList({
  entries,
  onDismiss,
  className,
  style,
  toastClassName,
  toastMargin = 8,
}: ToasterListProps): ReactElement {
  const listRef = useRef<HTMLElement>(null);

  function onKeyDown(event: KeyboardEvent<HTMLElement>, entry: ToasterEntry): void {
    if (event.target !== event.currentTarget || !DISMISS_KEYS.includes(event.key)) return;
    event.preventDefault();
    // The list passes focus on from the row that has it.
    event.currentTarget.focus();
    onDismiss([entry]);
  }

  return (
    <div
      ref={warnIfUnstyled}
      aria-live="polite"
      className={clsx('cue-message-list', className)}
      style={style}
    >
      <AnimatedListBase
        listRef={listRef}
        as="div"
        items={entries}
        keyExtractor={(entry) => entry.id}
        renderItem={(entry) => (
          <div
            role="button"
            tabIndex={0}
            className={clsx('cue-message cue-accented', toastClassName)}
            style={{ marginBottom: toastMargin }}
            onClick={() => onDismiss([entry])}
            onKeyDown={(event) => onKeyDown(event, entry)}
          >
            {readable(entry.content)}
          </div>
        )}
      />
    </div>
  );
}
