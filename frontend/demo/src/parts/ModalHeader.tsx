import type { ReactElement } from 'react';

export function ModalHeader({ title, subtitle }: { title: string; subtitle: string }): ReactElement {
  return (
    <div className="pe-7">
      <h2 className="text-lg font-semibold tracking-tight">{title}</h2>
      <p className="text-cue-text-muted">{subtitle}</p>
    </div>
  );
}
