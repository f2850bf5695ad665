'use client';
import { clsx } from 'clsx';
import { useContext, useRef, type ReactElement, type ReactNode } from 'react';
import { useOnline } from '../../base/network/useOnline.ts';
import { useClientLayoutEffect } from '../../base/react/useClientLayoutEffect.ts';
import { RetryButton } from '../button/RetryButton.tsx';
import { WarningIcon } from '../icons/Icons.tsx';
import { CaughtContext } from './CaughtContext.ts';
import { explain } from './explain.ts';
import { DEFAULT_LABELS, type ErrorStateLabels } from './labels.ts';
import { retryTimeOf } from './retryTimeOf.ts';
import { StateView } from './StateView.tsx';
import { useReplyWords } from './useReplyWords.ts';

/** Props of `ErrorState`. */
export interface ErrorStateProps {
  /** Any caught value. */
  error?: unknown;
  /** A line above the error's message. */
  title?: ReactNode;
  /** Adds a retry button, which is pending while a promise from this is unsettled. */
  onRetry?: () => unknown;
  /** That button's text. Default "Try again". */
  retryLabel?: ReactNode;
  /** Translates the other built-in words. */
  labels?: Partial<ErrorStateLabels>;
  /** Makes it fit a small card or a table's cell. */
  compact?: boolean;
  /** Classes for its element. */
  className?: string;
  /** More actions, after the retry button. */
  children?: ReactNode;
}

/** Holds a line's room, so that a stock sentence is neither seen nor spoken just before the server's own. */
const BLANK_LINE = '\u00a0';

/** The message for an error, and what its button does. An error that nothing can mend for now has no button. */
function useContent(
  { error, onRetry, retryLabel = 'Try again', labels }: ErrorStateProps,
  wasThrownInRender: boolean,
): { message: ReactNode; detail?: string; action?: () => unknown; actionLabel?: ReactNode } {
  const { words, stock, unread, needsReload, detail } = explain(error, { wasThrownInRender });
  const reply = useReplyWords(unread);
  const isOnline = useOnline();

  if (!needsReload) {
    const message = reply.isReading ? BLANK_LINE : (reply.words ?? words ?? labels?.failed ?? stock);
    return { message, detail, action: onRetry, actionLabel: retryLabel };
  }
  // A reload with no connection would swap the whole app for the browser's own error page.
  if (!isOnline) return { message: labels?.offline ?? DEFAULT_LABELS.offline };
  return {
    message: labels?.needsReload ?? DEFAULT_LABELS.needsReload,
    action: () => location.reload(),
    actionLabel: labels?.reload ?? DEFAULT_LABELS.reload,
  };
}

/** The retry button of an error view, if it has one. */
export const retryButtonOf = (view: Element | null): Element | null | undefined =>
  view?.querySelector(':scope > .cue-state-actions > .cue-retry');

/** Says what went wrong in a page or a widget, and offers a way on. */
export function ErrorState(props: ErrorStateProps): ReactElement {
  const { error, title, labels, compact, className, children } = props;
  const ref = useRef<HTMLDivElement>(null);
  const caught = useContext(CaughtContext);
  const wasThrownInRender = caught !== undefined && Object.is(caught.error, error);
  const { message, detail, action, actionLabel } = useContent(props, wasThrownInRender);

  const onShow = caught?.onShow;
  useClientLayoutEffect(() => (ref.current ? onShow?.(ref.current) : undefined), [onShow]);

  const actions = (
    <>
      {action && (
        <RetryButton
          className="cue-retry"
          onRetry={action}
          retryTime={retryTimeOf(error)}
          describeWait={labels?.wait ?? DEFAULT_LABELS.wait}
          pending={caught?.isRetrying}
          labels={labels}
        >
          {actionLabel}
        </RetryButton>
      )}
      {children}
    </>
  );

  return (
    <StateView
      elementRef={ref}
      role="alert"
      className={clsx('cue-error-state', className)}
      compact={compact}
      icon={<WarningIcon />}
      title={title || message}
      description={title ? message : undefined}
      detail={detail}
      actions={action || children ? actions : undefined}
    />
  );
}
