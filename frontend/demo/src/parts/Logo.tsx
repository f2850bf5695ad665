import { Aperture } from 'lucide-react';
import type { ReactElement } from 'react';

export function Logo(): ReactElement {
  return (
    <span className="flex items-center gap-2.5 text-base font-semibold tracking-tight">
      <span className="grid size-8 place-items-center rounded-lg bg-cue-brand text-cue-on-brand">
        <Aperture size={19} />
      </span>
      Lookout
    </span>
  );
}
