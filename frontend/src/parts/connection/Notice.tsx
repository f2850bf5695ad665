'use client';
import { clsx } from 'clsx';
import { useRef, type MouseEvent, type ReactElement } from 'react';
import { guardSecondClick } from '../../base/events/guardSecondClick.ts';
import { useEnterExit } from '../../base/motion/useEnterExit.ts';
import { useReducedMotion } from '../../base/motion/useReducedMotion.ts';
import { fade, type MotionVariant } from '../../base/motion/variants.ts';
import { useIsHydrating } from '../../base/react/useIsHydrating.ts';
import { warn } from '../../base/report/warn.ts';
import { useStylesCheck } from '../../base/styles/warnIfUnstyled.ts';
import { RetryButton } from '../button/RetryButton.tsx';
import { ErrorIcon, lineIcon, SpinnerIcon, SuccessIcon } from '../icons/Icons.tsx';
import { useReturnFocus } from '../messages/useReturnFocus.ts';
import { CloseButton } from '../toast/card/CloseButton.tsx';
import type { Words } from './labels.ts';
import { Times } from './Times.tsx';
import type { News } from './useOutage.ts';

const OfflineIcon = /* @__PURE__ */ lineIcon(
  'M3 3l14 14M2 7.6a12 12 0 0 1 2.9-1.9m3.6-1A12 12 0 0 1 18 7.6M4.7 10.7A8 8 0 0 1 8 8.9m5.2.4q1.2.5 2.1 1.4M7.4 13.6a4 4 0 0 1 5.2 0M10 16.5v.1',
);

const TYPES = { offline: 'warning', reconnecting: 'warning', failed: 'error', restored: 'success' };

const DROP_IN: MotionVariant = {
  initial: { opacity: 0, y: -12 },
  animate: { opacity: 1, y: 0 },
  exit: { opacity: 0, y: -12 },
};

/** Props of `Notice`. */
export interface NoticeProps {
  news: News;
  words: Words;
  retryAt: number | undefined;
  updatedAt: number | undefined;
  inline: boolean;
  className: string | undefined;
  isShown: boolean;
  onRetry: (() => unknown) | undefined;
  onDismiss: () => void;
  /** Runs when its entry or its exit has ended. */
  onDone: () => void;
}

function NewsIcon({ news }: { news: News }): ReactElement {
  const icons = {
    offline: OfflineIcon,
    reconnecting: SpinnerIcon,
    failed: ErrorIcon,
    restored: SuccessIcon,
  };
  const Icon = icons[news];
  return <Icon />;
}

/** The notice goes on saying that the connection is down, which is all that the person needs to know. */
function warnOfFailure(error: unknown): void {
  if (process.env.NODE_ENV !== 'production') warn('The onRetry of ConnectionStatus failed.', error);
}

/** The button goes before the notice does, when the connection is back, and hands focus back then. */
function Retry({ words, onRetry }: { words: Words; onRetry: () => unknown }): ReactElement {
  const ref = useRef<HTMLButtonElement>(null);
  useReturnFocus(ref);
  return (
    <RetryButton buttonRef={ref} onRetry={onRetry} onError={warnOfFailure} labels={words}>
      {words.retry}
    </RetryButton>
  );
}

/** A click may take the notice away, and its second half must not reach the page beneath. */
function guardPageBeneath({ nativeEvent, currentTarget }: MouseEvent): void {
  guardSecondClick(nativeEvent, currentTarget);
}

/** The markup of the notice. It is no live region, so that the times in it can tick unspoken. */
export function Notice(props: NoticeProps): ReactElement {
  const { news, words, retryAt, updatedAt, inline, className, isShown, onRetry, onDismiss, onDone } = props;
  const ref = useRef<HTMLDivElement>(null);
  const isReduced = useReducedMotion();
  // A server's clock and language are not the browser's.
  const hasTimes = !useIsHydrating() && news !== 'restored';
  useReturnFocus(ref, isShown);
  useEnterExit(ref, { shown: isShown, variant: inline ? fade : DROP_IN, onDone });
  useStylesCheck(ref);

  return (
    <div
      ref={ref}
      role="region"
      aria-label={words.region}
      aria-live="off"
      data-status={news}
      data-type={TYPES[news]}
      data-inline={inline ? '' : undefined}
      className={clsx('cue-connection cue-accented', className, isReduced && 'motion-reduce')}
      onClickCapture={guardPageBeneath}
    >
      <span className="cue-connection-icon">
        <NewsIcon news={news} />
      </span>
      <div className="cue-connection-text">
        <span key={words[news]} className="cue-connection-title">
          <bdi>{words[news]}</bdi>
        </span>
        {hasTimes && (
          <Times retryAt={news === 'offline' ? undefined : retryAt} updatedAt={updatedAt} words={words} />
        )}
      </div>
      {onRetry && news !== 'restored' && <Retry words={words} onRetry={onRetry} />}
      <CloseButton closeToast={onDismiss} ariaLabel={words.dismiss} />
    </div>
  );
}
