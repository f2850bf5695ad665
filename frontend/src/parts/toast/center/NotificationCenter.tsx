'use client';
import { clsx } from 'clsx';
import { useEffect, useRef, useState, type ReactElement } from 'react';
import { warn } from '../../../base/report/warn.ts';
import { lineIcon } from '../../icons/Icons.tsx';
import { useToastHistory } from '../api/useToasts.ts';
import { store } from '../store/sharedStore.ts';
import { activeProvider } from '../store/state.ts';
import type { ToastHistoryEntry } from '../types.ts';
import { HistoryPanel } from './HistoryPanel.tsx';
import type { NotificationCenterLabels, NotificationCenterProps } from './props.ts';

export type { NotificationCenterLabels, NotificationCenterProps };

const MAX_COUNT_SHOWN = 99;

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
const alreadyRead = /* @__PURE__ */ new WeakSet<ToastHistoryEntry>();

/** A bell with an unread count that opens the toast history. The provider needs a `historyLength`. */
export function NotificationCenter(props: NotificationCenterProps): ReactElement {
  const labels = { ...LABELS, ...props.labels };
  const history = useToastHistory();
  const bell = useRef<HTMLButtonElement>(null);
  const [isOpen, setOpen] = useState(false);
  const unread = isOpen ? 0 : history.filter((entry) => !alreadyRead.has(entry)).length;

  useEffect(() => {
    if (!isOpen) return;
    for (const entry of history) alreadyRead.add(entry);
    if (process.env.NODE_ENV !== 'production') {
      const keepsHistory = history.length > 0 || activeProvider(store.containerOf())?.rules.historyLength;
      if (!keepsHistory) {
        warn('NotificationCenter has no history to show. Set historyLength on <ToastProvider>, such as 50.');
      }
    }
  }, [isOpen, history]);

  // An `<Activity>` that hides the bell runs this too. A panel that came back with the page would steal focus.
  useEffect(() => () => setOpen(false), []);

  return (
    <>
      <button
        ref={bell}
        type="button"
        className={clsx('cue-button cue-bell', props.className)}
        data-variant="ghost"
        aria-label={unread > 0 ? `${labels.title}, ${labels.unread(unread)}` : labels.title}
        aria-haspopup="dialog"
        aria-expanded={isOpen}
        onClick={() => setOpen(!isOpen)}
      >
        <Bell />
        {unread > 0 && (
          <span className="cue-bell-count">{unread > MAX_COUNT_SHOWN ? `${MAX_COUNT_SHOWN}+` : unread}</span>
        )}
      </button>
      {isOpen && (
        <HistoryPanel
          history={history}
          labels={labels}
          className={props.panelClassName}
          bell={bell}
          onClose={() => setOpen(false)}
        />
      )}
    </>
  );
}
