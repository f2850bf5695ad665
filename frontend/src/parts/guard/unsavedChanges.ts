import { callSafely } from '../../base/report/callSafely.ts';
import { warn } from '../../base/report/warn.ts';
import type { CatchUp } from './useCatchUp.ts';
import { watchUnload } from './watchUnload.ts';

/** Options of `useUnsavedChangesGuard` in every entry. */
export interface CoreGuardOptions {
  /** Return `false` to let a navigation pass unasked. A reload or a close always asks. */
  shouldAsk?: (navigation: { from: URL; to: URL }) => boolean;
}

/** What a guard asks, when, and with what. */
export interface Question extends CoreGuardOptions {
  message: string;
  /** The app's own way to ask. Without it, the browser's prompt is used. */
  ask?: (message: string) => PromiseLike<boolean> | boolean;
}

/** The two ends of a navigation, each a whole address or a router's path. */
export interface Route {
  from: string;
  to: string;
}

interface Guard {
  question: { readonly current: Question };
  catchUp: CatchUp;
}

/** One "yes" covers the rest of the same departure, such as the unload after a click or a redirect during an exit. */
const CONSENT_MS = 1000;

/** Every guard that has unsaved changes. However many there are, the person is asked once. */
const guards = /* @__PURE__ */ new Set<Guard>();
let consentUntil = 0;
let stopWatchingUnload: (() => void) | undefined;

/** Whether any guard has unsaved changes. */
export const hasUnsavedChanges = (): boolean => guards.size > 0;

const hasConsent = (): boolean => performance.now() < consentUntil;

/** Brings the guards up to date with the app's state. Where React cannot do that at once, it gives a promise of it. */
export function catchUp(): Promise<unknown> | undefined {
  if (hasConsent()) return undefined;
  const renders: Promise<void>[] = [];
  // One guard's render may take others out of the set, and those are then skipped.
  for (const guard of guards) {
    const render = guard.catchUp();
    if (render) renders.push(render);
  }
  return renders.length > 0 ? Promise.all(renders) : undefined;
}

/** Only a plain `false` lets a navigation pass, so that a mistake in `shouldAsk` loses nothing that was typed. */
function appliesTo({ from, to }: Route, { shouldAsk }: Question): boolean {
  if (shouldAsk == null) return true;
  const answer: unknown =
    typeof shouldAsk === 'function'
      ? callSafely(() => shouldAsk({ from: new URL(from, location.href), to: new URL(to, location.href) }))
      : undefined;
  if (process.env.NODE_ENV !== 'production' && typeof answer !== 'boolean') {
    warn(
      'The guard asks, since shouldAsk gave no answer. Pass a function that returns true or false at once.',
    );
  }
  return answer !== false;
}

/** The question to put before the page is left, or undefined if it may be left unasked. */
export function dueQuestion(route?: Route): Question | undefined {
  if (hasConsent()) return undefined;
  const due = [...guards]
    .map(({ question }) => question.current)
    .filter((question) => !route || appliesTo(route, question));
  return due.find(({ ask }) => ask) ?? due[0];
}

/** Notes that the person has agreed to leave. */
export function giveConsent(): void {
  consentUntil = performance.now() + CONSENT_MS;
}

/** Asks with the browser's prompt, and says whether the person agreed to leave. */
export function askBrowser(message: string): boolean {
  // happy-dom has no prompt. There the answer is no, as under jsdom.
  const agreed = Boolean(globalThis.confirm?.(message));
  if (agreed) giveConsent();
  return agreed;
}

/** The question for a departure that cannot be held while React renders. */
function questionDueNow(to?: string): Question | undefined {
  void catchUp();
  return dueQuestion(to ? { from: location.href, to } : undefined);
}

/** Asks with the browser's prompt if anything is unsaved, and says whether the page may be left. */
export function confirmLeave(): boolean {
  const question = questionDueNow();
  return !question || askBrowser(question.message);
}

/** Counts some changes as unsaved until the returned function is called. */
export function holdUnsaved(guard: Guard): () => void {
  consentUntil = 0;
  if (!hasUnsavedChanges()) stopWatchingUnload = watchUnload((to) => questionDueNow(to) !== undefined);
  guards.add(guard);
  return () => {
    guards.delete(guard);
    if (!hasUnsavedChanges()) stopWatchingUnload?.();
  };
}
