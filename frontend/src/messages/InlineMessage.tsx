'use client';
import { clsx } from 'clsx';
import { useRef, type ReactElement, type ReactNode } from 'react';
import { useEnterExit } from '../motion/useEnterExit.ts';
import { useFrozen } from '../motion/useFrozen.ts';
import { usePresence } from '../motion/usePresence.ts';
import { useReducedMotion } from '../motion/useReducedMotion.ts';
import { fade } from '../motion/variants.ts';
import { CloseButton } from '../toast/card/CloseButton.tsx';
import { getIcon } from '../toast/card/getIcon.tsx';
import { readable } from './readable.tsx';
import type { MessageConfig } from './useMessage.ts';

/** Props of `InlineMessage`. `visible` defaults to true. */
export interface InlineMessageProps extends Partial<MessageConfig> {
  /** Adds a close button. */
  onDismiss?: () => void;
  /** That button's name. Default "Dismiss message". */
  dismissLabel?: string;
  /** Classes for the message. */
  className?: string;
}

function Message(props: InlineMessageProps & { visible: boolean; onDone: () => void }): ReactElement {
  const {
    header,
    content,
    error,
    success,
    visible,
    onDismiss,
    dismissLabel = 'Dismiss message',
    className,
    onDone,
  } = props;
  const type = error ? 'error' : success ? 'success' : 'info';
  const ref = useRef<HTMLDivElement>(null);
  const reduced = useReducedMotion();
  useEnterExit(ref, { shown: visible, variant: fade, onDone });
  return (
    <div
      ref={ref}
      role={error ? 'alert' : 'status'}
      data-type={type}
      className={clsx('cue-message cue-accented', className, reduced && 'motion-reduce')}
    >
      <span className="cue-toast-icon">{getIcon({ type })}</span>
      <div className="cue:min-w-0 cue:flex-1">
        {header && <div className="cue-toast-title">{readable(header)}</div>}
        {readable(content)}
      </div>
      {onDismiss && <CloseButton closeToast={onDismiss} ariaLabel={dismissLabel} />}
    </div>
  );
}

/** Draws the config of `useMessage` in the page, and keeps its text while it leaves. */
export function InlineMessage({ visible = true, ...props }: InlineMessageProps): ReactNode {
  const [present, onDone] = usePresence(visible);
  const shownProps = useFrozen(props, !visible);
  return present && <Message {...shownProps} visible={visible} onDone={onDone} />;
}
