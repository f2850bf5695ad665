import { X } from 'lucide-react';
import type { ReactElement } from 'react';

interface ModalHeaderProps {
  title: string;
  subtitle: string;
  onClose: () => void;
}

export function ModalHeader({ title, subtitle, onClose }: ModalHeaderProps): ReactElement {
  return (
    <div className="flex items-start justify-between gap-4">
      <div>
        <h2 className="text-lg font-semibold tracking-tight">{title}</h2>
        <p className="text-cue-text-muted">{subtitle}</p>
      </div>
      <button type="button" className="icon-button -me-2 -mt-1" aria-label="Close" onClick={onClose}>
        <X size={18} />
      </button>
    </div>
  );
}
