import type { UseFormReturn } from 'react-hook-form';
import { warn } from '../../base/report/warn.ts';

let hasWarned = false;

/** Warns, once, about a react-hook-form that cannot record a failed save. It does not export its version. */
export function warnIfTooOld({ formState }: UseFormReturn): void {
  // This key came with 7.51.
  if (hasWarned || 'validatingFields' in formState) return;
  hasWarned = true;
  if (process.env.NODE_ENV !== 'production') {
    warn(
      'RemoteForm needs react-hook-form 7.51 or later. In older versions form.formState can be wrong after a save. Run: npm install react-hook-form@7',
    );
  }
}
