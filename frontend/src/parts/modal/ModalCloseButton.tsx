import type { ReactElement } from 'react';
import { CloseIcon } from '../icons/Icons.tsx';

interface ModalCloseButtonProps {
  label?: string;
  onClick: () => void;
}

/** The button in the panel's corner. It comes after the content, so that a control there takes focus first. */
export function ModalCloseButton({ label = 'Close', onClick }: ModalCloseButtonProps): ReactElement {
  return (
    <button
      type="button"
      className="cue-button cue-modal-close"
      data-variant="ghost"
      aria-label={label}
      onClick={onClick}
    >
      <CloseIcon />
    </button>
  );
}
