/** What a guard asks, and with what. */
export interface Question {
  message: string;
  /** The app's own way to ask. Without it, the browser's prompt is used. */
  ask?: (message: string) => PromiseLike<boolean> | boolean;
}

/** One "yes" covers the rest of the same departure, such as the unload after a click or a redirect during an exit. */
const CONSENT_MS = 1000;

/** The question of every guard that has unsaved changes. However many there are, the person is asked once. */
const questions = /* @__PURE__ */ new Set<{ readonly current: Question }>();
let consentUntil = 0;

/** Whether any guard has unsaved changes. */
export const hasUnsavedChanges = (): boolean => questions.size > 0;

/** The question to put before the page is left, or undefined if it may be left unasked. */
export function dueQuestion(): Question | undefined {
  if (performance.now() < consentUntil) return undefined;
  const all = [...questions].map(({ current }) => current);
  return all.find(({ ask }) => ask) ?? all[0];
}

/** Notes that the person has agreed to leave. */
export function giveConsent(): void {
  consentUntil = performance.now() + CONSENT_MS;
}

/** Asks with the browser's prompt if anything is unsaved, and says whether the page may be left. */
export function confirmLeave(): boolean {
  const question = dueQuestion();
  if (!question) return true;
  const agreed = confirm(question.message);
  if (agreed) giveConsent();
  return agreed;
}

function onBeforeUnload(event: BeforeUnloadEvent): void {
  if (dueQuestion()) event.preventDefault();
}

/** Counts some changes as unsaved until the returned function is called. */
export function holdUnsaved(question: { readonly current: Question }): () => void {
  consentUntil = 0;
  questions.add(question);
  addEventListener('beforeunload', onBeforeUnload);
  return () => {
    questions.delete(question);
    if (!hasUnsavedChanges()) removeEventListener('beforeunload', onBeforeUnload);
  };
}
