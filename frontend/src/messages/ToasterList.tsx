'use client';
import { clsx } from 'clsx';
import type { CSSProperties, KeyboardEvent, ReactElement, ReactNode } from 'react';
import { AnimatedList } from '../motion/list/AnimatedList.tsx';
import { readable } from './readable.tsx';

/** One toast of `useToaster`. */
export interface ToasterEntry<Metadata = unknown> {
  /** Unique within its list. */
  id: number;
  /** What it shows. */
  content: ReactNode;
  /** Whatever was given to `addToast`. */
  metadata: Metadata | undefined;
}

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
  onDismiss: (entry: ToasterEntry) => void;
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
  function onKeyDown(event: KeyboardEvent<HTMLElement>, entry: ToasterEntry): void {
    if (event.target !== event.currentTarget || !DISMISS_KEYS.includes(event.key)) return;
    event.preventDefault();
    const row = event.currentTarget.parentElement!;
    (
      (row.nextElementSibling ?? row.previousElementSibling)?.firstElementChild as HTMLElement | undefined
    )?.focus();
    onDismiss(entry);
  }

  return (
    <div aria-live="polite" className={className} style={style}>
      <AnimatedList
        as="div"
        items={entries}
        keyExtractor={(entry) => entry.id}
        renderItem={(entry) => (
          <div
            role="button"
            tabIndex={0}
            className={clsx('cue-message cue-accented', toastClassName)}
            style={{ marginBottom: toastMargin }}
            onClick={() => onDismiss(entry)}
            onKeyDown={(event) => onKeyDown(event, entry)}
          >
            {readable(entry.content)}
          </div>
        )}
      />
    </div>
  );
}
