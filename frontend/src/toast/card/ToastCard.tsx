'use client';
import { clsx } from 'clsx';
import {
  useEffect,
  useLayoutEffect,
  useRef,
  type MouseEvent,
  type ReactElement,
  type SyntheticEvent,
} from 'react';
import { callSafely } from '../../shared/callSafely.ts';
import { store } from '../store/sharedStore.ts';
import type { SlotView } from '../store/model.ts';
import type { ToastClassNames, ToastTransition } from '../types.ts';
import { mirror } from '../provider/settings.ts';
import { safeContent, ToastBody } from './ToastBody.tsx';
import { useAnchor } from '../anchor/useAnchor.ts';
import type { Scene } from './SceneContext.ts';

interface ToastCardProps extends SlotView {
  scene: Scene;
}

const DRAG_PX = 5;

// sonner would pull focus back to where it came from whenever it leaves the list.
const hideFromSonner = (event: SyntheticEvent): void => event.stopPropagation();

const flag = (on: unknown): '' | undefined => (on ? '' : undefined);

/** One toast's outer element: its state, motion, focus and announcement. */
export function ToastCard(props: ToastCardProps): ReactElement {
  const { slot, toast, leaving, timer, scene } = props;
  const { settings, rtl, dark, say, handOff } = scene;
  const { defaults, labels } = settings;
  const options = { ...defaults, ...toast };
  const { type, custom, transition, enterFrom, onClick } = options;
  const position = mirror(options.position, rtl);

  const ref = useRef<HTMLDivElement>(null);
  const pressedAt = useRef<MouseEvent>(undefined);

  const classOf = (part: keyof ToastClassNames): string | undefined =>
    options.classNames &&
    clsx([settings, settings.toastOptions, toast].map((source) => source?.classNames?.[part]));

  useLayoutEffect(() => {
    const element = ref.current!;
    // The card is the tab stop, not sonner's item around it.
    element.closest('.cue-slot')?.removeAttribute('tabindex');
    if (!leaving) return (transition as Partial<ToastTransition> | undefined)?.enter?.(element, position);
    handOff(element);
    element.inert = true;
    // eslint-disable-next-line react-hooks/exhaustive-deps -- only entry and exit matter
  }, [leaving]);

  useEffect(() => {
    if (leaving) return;
    const parts = custom ? [ref.current!] : [...ref.current!.querySelectorAll('[data-spoken]')];
    const urgent = options.priority ? options.priority === 'high' : type === 'error';
    const text = clsx(parts.map((part) => part.textContent));
    say(slot.entry, labels[type], text, urgent, type === 'loading' || toast.progress !== undefined);
  });

  useAnchor(ref, options, rtl, leaving);

  function click(event: MouseEvent<HTMLElement>): void {
    const { clientX, clientY } = (event.detail && pressedAt.current) || event;
    const dragged = Math.hypot(event.clientX - clientX, event.clientY - clientY) > DRAG_PX;
    const control = (event.target as Element).closest('a,button,input,select,textarea,label');
    if (dragged || control || slot.last) return;
    callSafely(onClick, event, toast);
    if (options.closeOnClick && options.dismissible !== false) store.dismiss(slot.entry);
  }

  return (
    // eslint-disable-next-line jsx-a11y/no-noninteractive-element-interactions -- it holds buttons, so it cannot be one
    <div
      ref={ref}
      id={slot.key}
      role="group"
      aria-label={labels[type]}
      // eslint-disable-next-line jsx-a11y/no-noninteractive-tabindex -- the hotkey and Escape need it focusable
      tabIndex={0}
      className={clsx(
        'cue-toast',
        !(custom || options.unstyled) && 'cue-toast-styled',
        classOf('root'),
        classOf('toast'),
        classOf(type),
        defaults.className,
        toast.className,
      )}
      style={{ ...defaults.style, ...toast.style }}
      data-testid={options.testId}
      data-type={type}
      data-state={leaving ? 'leaving' : 'open'}
      data-position={position}
      data-theme={options.invert ? (dark ? 'light' : 'dark') : undefined}
      data-transition={typeof transition === 'object' ? undefined : (transition ?? 'slide')}
      data-enter-from={enterFrom ? mirror(enterFrom, rtl) : position.split('-')[0]}
      data-rich-colors={flag(options.richColors ?? true)}
      data-anchored={flag(toast.anchor)}
      data-paused={flag(timer && !timer.handle)}
      data-clickable={flag(onClick || options.closeOnClick)}
      onFocus={hideFromSonner}
      onBlur={hideFromSonner}
      onPointerDown={(event) => (pressedAt.current = event)}
      onClick={click}
      onKeyDown={(event) => event.key === 'Enter' && event.target === ref.current && ref.current.click()}
    >
      {custom ? (
        safeContent(toast.title, <p className="cue-toast-styled">{labels.fallback}</p>)
      ) : (
        <ToastBody {...props} {...{ options, settings, classOf }} />
      )}
      {toast.anchor && options.arrow && <div className={clsx('cue-toast-arrow', classOf('arrow'))} />}
    </div>
  );
}
