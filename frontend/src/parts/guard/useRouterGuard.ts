'use client';
import { useEffect } from 'react';
import { useClientLayoutEffect } from '../../base/react/useClientLayoutEffect.ts';
import { warn } from '../../base/report/warn.ts';
import { abandonInquiry } from './requestDeparture.ts';
import { confirmLeave, type CoreGuardOptions } from './unsavedChanges.ts';
import { useQuestion } from './useQuestion.ts';

/** Options of `useUnsavedChangesGuard` in a router entry. */
export interface GuardOptions extends CoreGuardOptions {
  /** Asks in place of the browser's prompt. The navigation is held, and carried out if this gives `true`. */
  ask?: (message: string) => PromiseLike<boolean> | boolean;
}

/** What the guards of the router entries have in common. Each adds its router's blocker. */
export function useRouterGuard(isDirty: boolean, message?: string, options?: GuardOptions): () => boolean {
  const ask = typeof options?.ask === 'function' ? options.ask : undefined;
  const isMisused = typeof options === 'function' || (Boolean(options?.ask) && !ask);
  useQuestion(isDirty, message, { ask, shouldAsk: options?.shouldAsk });
  useClientLayoutEffect(() => (isDirty ? abandonInquiry : undefined), [isDirty]);

  useEffect(() => {
    if (process.env.NODE_ENV !== 'production' && isMisused) {
      warn("useUnsavedChangesGuard() uses the browser's prompt. Pass { ask }, where ask is a function.");
    }
  }, [isMisused]);

  return confirmLeave;
}
