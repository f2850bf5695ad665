'use client';
import { clsx } from 'clsx';
import { useRef, type MouseEvent, type ReactElement, type ReactNode, type RefObject } from 'react';
import { guardSecondClick } from '../../base/events/guardSecondClick.ts';
import { useReducedMotion } from '../../base/motion/useReducedMotion.ts';
import { fade } from '../../base/motion/variants.ts';
import { Presence } from '../../base/picture/Presence.tsx';
import { ContentBox } from '../../base/react/ContentBox.tsx';
import { useStylesCheck } from '../../base/styles/warnIfUnstyled.ts';
import { CloseButton } from '../toast/card/CloseButton.tsx';
import { getIcon } from '../toast/card/getIcon.tsx';
import { readable } from './readable.tsx';
import type { MessageConfig } from './useMessage.ts';
import { useReturnFocus } from './useReturnFocus.ts';

/** Props of `InlineMessage`. `visible` defaults to true. */
export interface InlineMessageProps extends Partial<MessageConfig> {
  /** Adds a close button. */
  onDismiss?: () => void;
  /** That button's name. Default "Dismiss message". */
  dismissLabel?: string;
  /** Classes for the message. */
  className?: string;
}

interface MessageProps extends InlineMessageProps {
  elementRef: RefObject<HTMLDivElement | null>;
}

function typeOf({ error, success }: MessageProps): 'error' | 'success' | 'info' {
  if (error) return 'error';
  return success ? 'success' : 'info';
}

/** When a click closes the message, whatever was below it moves up under the pointer. */
function guardPageBelow({ nativeEvent, currentTarget }: MouseEvent): void {
  guardSecondClick(nativeEvent, currentTarget);
}

function Message(props: MessageProps): ReactElement {
  const { header, content, onDismiss, dismissLabel = 'Dismiss message', className, elementRef: ref } = props;
  const type = typeOf(props);
  const reduced = useReducedMotion();
  useReturnFocus(ref);
  useStylesCheck(ref);

  return (
    <div
      ref={ref}
      role={type === 'error' ? 'alert' : 'status'}
      data-type={type}
      className={clsx('cue-message cue-accented', className, reduced && 'motion-reduce')}
      onClickCapture={guardPageBelow}
    >
      <span className="cue-toast-icon">{getIcon({ type })}</span>
      <div className="cue:min-w-0 cue:flex-1">
        {header ? <ContentBox className="cue-toast-title">{readable(header)}</ContentBox> : null}
        <ContentBox>{readable(content)}</ContentBox>
      </div>
      {onDismiss && <CloseButton closeToast={onDismiss} ariaLabel={dismissLabel} />}
    </div>
  );
}

/** Draws the config of `useMessage` in the page. It fades in and out. */
export function InlineMessage({ visible = true, ...props }: InlineMessageProps): ReactNode {
  const ref = useRef<HTMLDivElement>(null);
  return (
    <Presence shown={visible} elementRef={ref} variant={fade}>
      <Message {...props} elementRef={ref} />
    </Presence>
  );
}
