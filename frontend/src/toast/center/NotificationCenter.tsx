'use client';
import { clsx } from 'clsx';
import { useEffect, useId, useRef, useState, type ReactElement } from 'react';
import { lineIcon } from '../../shared/Icons.tsx';
import { SafeContent } from '../../shared/SafeContent.tsx';
import { FALLBACK_MESSAGE } from '../../errors/getErrorMessage.ts';
import { warn } from '../../shared/warn.ts';
import { store } from '../store/sharedStore.ts';
import type { ToastHistoryEntry } from '../types.ts';
import { usePopoverBelow } from './usePopoverBelow.ts';
import { useToastHistory } from '../api/useToasts.ts';
import { getIcon } from '../card/getIcon.tsx';

/** The words of `NotificationCenter`. */
export interface NotificationCenterLabels {
  /** The panel's heading, and the bell's name. */
  title: string;
  /** Added to the bell's name while there are unread entries. */
  unread: (count: number) => string;
  /** The button that empties the history. */
  clear: string;
  /** Shown when the history is empty. */
  empty: string;
  /** When a toast was shown, from milliseconds since 1970. */
  time: (createdAt: number) => string;
}

/** Props of `NotificationCenter`. */
export interface NotificationCenterProps {
  /** Classes for the bell. */
  className?: string;
  /** Classes for the panel. */
  panelClassName?: string;
  /** Translates the built-in words. */
  labels?: Partial<NotificationCenterLabels>;
}

const LABELS: NotificationCenterLabels = {
  title: 'Notifications',
  unread: (count) => `${count} unread`,
  clear: 'Clear all',
  empty: 'Nothing here yet',
  time: (createdAt) => new Date(createdAt).toLocaleTimeString([], { timeStyle: 'short' }),
};

const Bell = /* @__PURE__ */ lineIcon(
  'M5 8a5 5 0 0 1 10 0c0 4 1.5 6 1.5 6h-13S5 12 5 8m3.3 8.8a2 2 0 0 0 3.4 0',
);

// Outside the component, so that a bell that remounts with its page does not count everything again.
const read = /* @__PURE__ */ new WeakSet<ToastHistoryEntry>();

/** A bell with an unread count that opens the toast history. The provider needs a `historyLength`. */
export function NotificationCenter({
  className,
  panelClassName,
  labels: given,
}: NotificationCenterProps): ReactElement {
  const labels = { ...LABELS, ...given };
  const history = useToastHistory();
  const id = useId();
  const bell = useRef<HTMLButtonElement>(null);
  const panel = useRef<HTMLDivElement>(null);
  const [open, setOpen] = useState(false);
  const unread = open ? 0 : history.filter((entry) => !read.has(entry)).length;

  usePopoverBelow(open, panel, bell, setOpen);

  useEffect(() => {
    if (!open) return;
    history.forEach((entry) => read.add(entry));
    if (
      process.env.NODE_ENV !== 'production' &&
      !history.length &&
      !store.laneOf().providers[0]?.rules.historyLength
    ) {
      warn('NotificationCenter has no history to show. Set historyLength on <ToastProvider>, such as 50.');
    }
  }, [open, history]);

  function clear(): void {
    // The button is about to go, and focus would go with it.
    panel.current?.focus();
    store.clearHistory();
  }

  return (
    <>
      <button
        ref={bell}
        type="button"
        className={clsx('cue-button cue-bell', className)}
        data-variant="ghost"
        aria-label={unread ? `${labels.title}, ${labels.unread(unread)}` : labels.title}
        aria-haspopup="dialog"
        aria-expanded={open}
        onClick={() => setOpen(!open)}
      >
        <Bell />
        {unread > 0 && <span className="cue-bell-count">{unread > 99 ? '99+' : unread}</span>}
      </button>
      {open && (
        <div
          ref={panel}
          role="dialog"
          aria-labelledby={id}
          tabIndex={-1}
          className={clsx('cue-center', panelClassName)}
        >
          <div className="cue-center-head">
            <span id={id}>{labels.title}</span>
            {history.length > 0 && (
              <button type="button" className="cue-button" data-variant="ghost" onClick={clear}>
                {labels.clear}
              </button>
            )}
          </div>
          {history.length > 0 ? (
            // eslint-disable-next-line jsx-a11y/no-noninteractive-tabindex -- a keyboard must be able to scroll it
            <ul className="cue-center-list" tabIndex={0}>
              {history.map(renderEntry).reverse()}
            </ul>
          ) : (
            <p className="cue-center-empty">{labels.empty}</p>
          )}
        </div>
      )}
    </>
  );

  function renderEntry({ type, title, createdAt }: ToastHistoryEntry, index: number): ReactElement {
    return (
      <li key={index} className="cue-center-entry cue-accented" data-type={type}>
        <span className="cue-toast-icon">
          {getIcon({ type: type === 'loading' || type === 'default' ? 'info' : type })}
        </span>
        <div className="cue:min-w-0 cue:flex-1">
          <SafeContent fallback={FALLBACK_MESSAGE}>{title}</SafeContent>
        </div>
        <time className="cue-center-time" dateTime={new Date(createdAt).toISOString()}>
          {labels.time(createdAt)}
        </time>
      </li>
    );
  }
}
