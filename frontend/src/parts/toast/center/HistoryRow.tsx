import type { ReactElement } from 'react';
import { FALLBACK_MESSAGE } from '../../../base/errors/getErrorMessage.ts';
import { getIcon } from '../card/getIcon.tsx';
import { guarded } from '../card/guarded.tsx';
import type { ToastHistoryEntry } from '../types.ts';

interface HistoryRowProps {
  entry: ToastHistoryEntry;
  /** When it was shown, in words. */
  time: string;
}

/** One closed toast in the notification centre. */
export function HistoryRow({ entry, time }: HistoryRowProps): ReactElement {
  const { type, title, description, createdAt } = entry;
  // Every row has an icon, so that the rows line up, and none spins, since its work is over.
  const iconType = type === 'loading' || type === 'default' ? 'info' : type;
  return (
    <li className="cue-center-entry cue-accented" data-type={type}>
      <span className="cue-toast-icon">{getIcon({ type: iconType })}</span>
      <div className="cue:min-w-0 cue:flex-1">
        <div>{guarded(title, FALLBACK_MESSAGE)}</div>
        {(description || description === 0) && (
          <div className="cue-center-description">{guarded(description)}</div>
        )}
      </div>
      <time className="cue-center-time" dateTime={new Date(createdAt).toISOString()}>
        {time}
      </time>
    </li>
  );
}
