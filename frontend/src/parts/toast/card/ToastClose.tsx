import type { ReactNode } from 'react';
import type { Settings } from '../provider/settings.ts';
import type { Slot } from '../store/model.ts';
import { store } from '../store/sharedStore.ts';
import type { CloseButtonProps, Toast } from '../types.ts';
import { CloseButton } from './CloseButton.tsx';
import { guarded } from './guarded.tsx';

interface ToastCloseProps {
  slot: Slot;
  options: Toast;
  settings: Settings;
  className: string;
}

/** A toast's close button, ours or the app's, in the place that the toast's options give it. */
export function ToastClose({ slot, options, settings, className }: ToastCloseProps): ReactNode {
  const { closeButton = true, closeButtonPosition, dismissible } = options;
  if (!closeButton || closeButton === 'never' || dismissible === false) return null;

  const props: CloseButtonProps = {
    closeToast() {
      if (!slot.leavingAs) store.dismiss(options.id);
    },
    ariaLabel: settings.labels.close,
    className,
  };
  const builtIn = <CloseButton {...props}>{guarded(settings.icons?.close)}</CloseButton>;
  const Own = typeof closeButton === 'string' || closeButton === true ? undefined : closeButton;

  return (
    <div
      className="cue-toast-close"
      data-show={Own || closeButton === 'always' ? 'always' : 'hover'}
      data-place={closeButtonPosition}
    >
      {Own ? guarded(<Own {...props} />, builtIn) : builtIn}
    </div>
  );
}
