'use client';
import { clsx } from 'clsx';
import { useLayoutEffect, useRef, useState, type ReactElement } from 'react';
import { LeavesPicture } from '../../../base/picture/LeavesPicture.tsx';
import { SafeContent } from '../../../base/react/SafeContent.tsx';
import { useLatest } from '../../../base/react/useLatest.ts';
import { useTranslationKey } from '../../../base/react/useTranslationKey.ts';
import { useAnchor } from '../anchor/useAnchor.ts';
import { edgeOf, mirrorPosition, mirrorSide } from '../position.ts';
import type { ViewportContextValue } from '../provider/ViewportContext.ts';
import { isElement } from '../store/content.ts';
import type { SlotSnapshot } from '../store/model.ts';
import type { Toast } from '../types.ts';
import { TRANSITIONS } from '../viewChoices.ts';
import { classesFor } from './classesFor.ts';
import { ToastBody } from './ToastBody.tsx';
import { useAnnouncement } from './useAnnouncement.ts';
import { useCardGestures } from './useCardGestures.ts';

interface ToastCardProps extends SlotSnapshot {
  viewport: ViewportContextValue;
}

/** The value of a data attribute that is either there or not. */
const flag = (isOn: unknown): '' | undefined => (isOn ? '' : undefined);

function stateOf({ isMeasuring, isLeaving }: SlotSnapshot): 'measuring' | 'open' | 'leaving' {
  // A toast that turns out not to fit leaves without ever having been seen.
  if (isMeasuring) return 'measuring';
  return isLeaving ? 'leaving' : 'open';
}

/** A built-in transition, as the variables that `transitions.css` reads. */
function transitionVariables(transition: Toast['transition']): Record<string, string | undefined> {
  const pose: { away?: string; easing?: string } | undefined =
    typeof transition === 'string' ? TRANSITIONS[transition] : undefined;
  return { '--_away': pose?.away, '--_ease': pose?.easing };
}

/** Whether a toast renders components of the app's, which must not outlive it. */
function holdsComponents({ title, description, icon, action, cancel }: Toast): boolean {
  return [title, description, icon, action, cancel].some(
    (part) => isElement(part) || typeof part === 'function' || Array.isArray(part),
  );
}

/** One toast's outer element: its state, motion, focus and announcement. */
export function ToastCard({ viewport, ...current }: ToastCardProps): ReactElement {
  const { slot, toast, timer } = current;
  const { settings, isDark, isRtl, isMirrored, focusKeeper } = viewport;
  const { defaults, labels } = settings;
  const options = { ...defaults, ...toast };
  const { type, custom } = options;
  const transition = options.transition ?? 'slide';
  const state = stateOf(current);
  const position = isMirrored ? mirrorPosition(options.position) : options.position;
  const enterFrom = options.enterFrom ?? edgeOf(position);
  const invertedTheme = isDark ? 'light' : 'dark';
  const classesOf = classesFor(toast, settings);

  const ref = useRef<HTMLDivElement>(null);
  const latest = useLatest({ transition, position, options });
  const [hasContentLeft, setHasContentLeft] = useState(false);
  const customKey = useTranslationKey(ref, [custom && toast.title], { text: 'all' });
  const gestures = useCardGestures(slot, options);

  useLayoutEffect(() => {
    const card = ref.current;
    if (!card) return;
    // The card is the tab stop, not sonner's item around it.
    card.closest('.cue-slot')?.removeAttribute('tabindex');
    const { transition, position, options } = latest.current;
    if (state === 'open' && typeof transition === 'object') transition.enter?.(card, position);
    if (state === 'open') card.inert = false;
    else focusKeeper.putOutOfReach(card);
    // Only now, so that focus has been handed on from the content.
    if (state === 'leaving' && holdsComponents(options)) setHasContentLeft(true);
  }, [state, latest, focusKeeper]);

  useAnnouncement(ref, { entry: slot.entry, options, isShown: state === 'open', viewport });
  useAnchor(ref, { slot, options, isRtl, isLeaving: state === 'leaving' });

  return (
    <div
      ref={ref}
      id={slot.key}
      role="group"
      aria-label={labels[type]}
      aria-describedby={custom ? undefined : `${slot.key}-title ${slot.key}-description`}
      // eslint-disable-next-line jsx-a11y/no-noninteractive-tabindex -- the hotkey and Escape need it focusable
      tabIndex={0}
      className={clsx(
        'cue-toast',
        !custom && !options.unstyled && 'cue-toast-styled',
        classesOf('root', 'toast', type),
        defaults.className,
        toast.className,
      )}
      style={{ ...transitionVariables(transition), ...defaults.style, ...toast.style }}
      data-testid={options.testId}
      data-type={type}
      data-state={state}
      data-position={position}
      data-theme={options.invert ? invertedTheme : undefined}
      data-transition={typeof transition === 'object' ? undefined : transition}
      data-enter-from={isMirrored ? mirrorSide(enterFrom) : enterFrom}
      data-rich-colors={flag(options.richColors ?? true)}
      data-anchored={flag(toast.anchor)}
      data-paused={flag(timer && !timer.running)}
      data-clickable={flag(options.onClick || options.closeOnClick)}
      {...gestures}
    >
      <LeavesPicture mayLeave={holdsComponents(options)} hasLeft={hasContentLeft} boxRef={ref}>
        {custom ? (
          <SafeContent key={customKey} fallback={<p className="cue-toast-styled">{labels.fallback}</p>}>
            {toast.title}
          </SafeContent>
        ) : (
          <ToastBody current={current} options={options} viewport={viewport} classesOf={classesOf} />
        )}
        {toast.anchor && options.arrow && <div className={clsx('cue-toast-arrow', classesOf('arrow'))} />}
      </LeavesPicture>
    </div>
  );
}
