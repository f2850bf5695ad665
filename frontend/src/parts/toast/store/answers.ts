import type { ToastType } from '../types.ts';

/** A request that a click started usually ends within this time. */
const ANSWER_WINDOW_MS = 10_000;

/** What a toast says: its type, or that it offers an Undo. */
export type AnswerKind = ToastType | 'undo';

/** Tells the toasts that answer the person's own action from those that merely arrive. */
export interface Answers {
  /** The person clicked, or pressed a key that does something. */
  noteAction: () => void;
  /** Whether a toast of this kind, fired now, is an answer. Asking uses up the chance. */
  claim: (kind: AnswerKind) => boolean;
}

/**
 * Nothing links a toast to the click that caused it once a request lies between them, so this goes by time. Each action
 * allows one answer of each kind. That way a storm of errors cannot use up the chance of a "Saved".
 */
export function createAnswers(): Answers {
  let actedAt = -Infinity;
  const kindsSinceAction = new Set<AnswerKind>();
  /** The kinds fired in the current run of code. All but the first toast of such a burst queue as usual. */
  const kindsInBurst = new Set<AnswerKind>();

  function isAnswer(kind: AnswerKind): boolean {
    // Nobody offers an Undo except for what the person just did.
    if (kind === 'undo') return !kindsInBurst.has(kind);
    if (kindsInBurst.size > 0 || kindsSinceAction.has(kind)) return false;
    return performance.now() - actedAt < ANSWER_WINDOW_MS;
  }

  return {
    noteAction() {
      actedAt = performance.now();
      kindsSinceAction.clear();
      kindsInBurst.clear();
    },
    claim(kind) {
      const result = isAnswer(kind);
      if (kindsInBurst.size === 0) void Promise.resolve().then(() => kindsInBurst.clear());
      kindsInBurst.add(kind);
      kindsSinceAction.add(kind);
      return result;
    },
  };
}
