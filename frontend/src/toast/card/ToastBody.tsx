import { clsx } from 'clsx';
import type { CSSProperties, MouseEvent, ReactElement, ReactNode } from 'react';
import { callSafely } from '../../shared/callSafely.ts';
import { FALLBACK_MESSAGE } from '../../errors/getErrorMessage.ts';
import { SafeContent } from '../../shared/SafeContent.tsx';
import { store } from '../store/sharedStore.ts';
import { UNTITLED } from '../store/content.ts';
import type { SlotView } from '../store/model.ts';
import type { Toast, ToastAction, ToastClassNames, ToastContent } from '../types.ts';
import { UNDO } from '../api/undoable.ts';
import { CloseButton } from './CloseButton.tsx';
import { getIcon } from './getIcon.tsx';
import { ProgressBar } from './ProgressBar.tsx';
import type { Settings } from '../provider/settings.ts';

interface ToastBodyProps extends SlotView {
  /** The toast over its provider's defaults. */
  options: Toast;
  settings: Settings;
  classOf: (part: keyof ToastClassNames) => string | undefined;
}

let lastClicked: string | undefined;

/** Guards anything but plain text, each piece by itself so that the rest of the toast survives it. */
export const safeContent = (content: ToastContent, fallback?: ReactNode): ReactNode =>
  !content || typeof content === 'string' ? (
    content
  ) : (
    <SafeContent fallback={fallback}>{content}</SafeContent>
  );

/** Text that is too long for the window scrolls, and a keyboard must be able to scroll it. */
function focusableIfScrolling(element: HTMLElement | null): void {
  if (element && element.textContent.length > 120) element.tabIndex = 0;
}

/** What is inside a toast that is not custom. */
export function ToastBody({
  slot,
  timer,
  revision,
  options,
  settings,
  classOf,
}: ToastBodyProps): ReactElement {
  const { type, title, description, count, action, cancel, progress, closeButton = true } = options;
  const { labels, icons } = settings;
  const { entry } = slot;
  const icon = getIcon({ type, icon: options.icon === undefined ? icons?.[type] : options.icon });
  const part = (name: keyof ToastClassNames, more?: string | false): string =>
    clsx(`cue-toast-${name}`, classOf(name), more);
  const closeProps = {
    closeToast: () => store.dismiss(entry),
    ariaLabel: labels.close,
    className: classOf('closeButton'),
  };

  // The store does not know the provider's words, so its own are swapped here.
  const translate = (content: ToastContent): ToastContent =>
    content === FALLBACK_MESSAGE
      ? labels.fallback
      : content === UNTITLED
        ? labels.default
        : content === UNDO
          ? labels.undo
          : content;

  function button(given: Toast['action'], isAction: boolean, style?: CSSProperties): ReactNode {
    const {
      label,
      onClick,
      variant = isAction ? 'primary' : 'secondary',
      actionButtonStyle,
    } = Object(given) as ToastAction;
    if (label === undefined) return safeContent(given as ReactNode);
    const click = (event: MouseEvent<HTMLButtonElement>): void => {
      // The second half of a double click can land on the toast that slid into the first one's place.
      if (slot.last || (event.detail > 1 && lastClicked !== slot.key)) return;
      lastClicked = slot.key;
      callSafely(onClick, event);
      // A handler that showed this id again, as a retry does, has made a toast that nobody asked to close.
      if (!event.defaultPrevented && entry.revision === revision)
        store.dismiss(entry, isAction ? 'action' : 'manual');
    };
    return (
      <button
        type="button"
        className={clsx('cue-button', classOf(isAction ? 'actionButton' : 'cancelButton'))}
        style={style ?? actionButtonStyle}
        data-variant={variant}
        data-spoken=""
        onClick={click}
      >
        {safeContent(translate(label))}
      </button>
    );
  }

  const CustomClose = Object(closeButton) === closeButton && (closeButton as typeof CloseButton);
  const builtInClose = <CloseButton {...closeProps}>{safeContent(icons?.close)}</CloseButton>;

  return (
    <>
      {icon && (
        <div className={part('icon', type === 'loading' && classOf('loader'))}>{safeContent(icon)}</div>
      )}
      <div className="cue-toast-main">
        <div className={part('content')} ref={(element) => focusableIfScrolling(element)}>
          <div className={part('header')}>
            <div className={part('title')} id={`${slot.key}-title`} data-spoken="" dir="auto">
              {safeContent(translate(title), labels.fallback)}
            </div>
            {count > 1 && <span className="cue-toast-count">{labels.repeated(count)}</span>}
          </div>
          {(description || description === 0) && (
            <div className={part('description', options.descriptionClassName)} data-spoken="" dir="auto">
              {safeContent(description)}
            </div>
          )}
        </div>
        {!!(action || cancel) && (
          <div className={part('actions')}>
            {button(action, true, options.actionButtonStyle)}
            {button(cancel, false, options.cancelButtonStyle)}
          </div>
        )}
      </div>
      {closeButton && closeButton !== 'never' && options.dismissible !== false && (
        <div
          className="cue-toast-close"
          data-show={closeButton === 'always' || CustomClose ? 'always' : 'hover'}
          data-place={options.closeButtonPosition ?? 'header'}
        >
          {CustomClose ? safeContent(<CustomClose {...closeProps} />, builtInClose) : builtInClose}
        </div>
      )}
      {(progress !== undefined || (options.showCountdown && timer)) && (
        <ProgressBar className={part('progress')} labelledBy={`${slot.key}-title`} {...{ progress, timer }} />
      )}
    </>
  );
}
