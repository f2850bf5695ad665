/** One "yes" covers the rest of the same departure, such as the unload after a click or a redirect during an exit. */
const CONSENT_MS = 1000;

/** The question of every guard that has unsaved changes. However many there are, the person is asked once. */
const questions = /* @__PURE__ */ new Set<{ readonly current: string }>();
let consentUntil = 0;

const mayLeave = (): boolean => !questions.size || performance.now() < consentUntil;

function onBeforeUnload(event: BeforeUnloadEvent): void {
  if (!mayLeave()) event.preventDefault();
}

/** Asks the person if anything is unsaved, and says whether the page may be left. */
export function confirmLeave(): boolean {
  if (mayLeave()) return true;
  const agreed = confirm([...questions][0]!.current);
  if (agreed) consentUntil = performance.now() + CONSENT_MS;
  return agreed;
}

/** Counts some changes as unsaved until the returned function is called. */
export function holdUnsaved(question: { readonly current: string }): () => void {
  consentUntil = 0;
  questions.add(question);
  addEventListener('beforeunload', onBeforeUnload);
  return () => {
    questions.delete(question);
    if (!questions.size) removeEventListener('beforeunload', onBeforeUnload);
  };
}
