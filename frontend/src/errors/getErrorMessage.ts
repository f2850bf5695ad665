/** What shows when a failure says nothing readable. */
export const FALLBACK_MESSAGE = 'Something went wrong!';

const MESSAGE_KEYS = ['message', 'error', 'detail', 'title', 'reason', 'statusText', 'errors', 'cause'];
// The bound also ends the search in a circular object.
const MAX_DEPTH = 4;

function findMessage(value: unknown, depth: number): string | undefined {
  if (typeof value === 'string') return value.trim() && value !== '[object Object]' ? value : undefined;
  if (!value || typeof value !== 'object' || depth === MAX_DEPTH) return;
  for (const key of Array.isArray(value) ? [0, 1, 2] : MESSAGE_KEYS) {
    const message = findMessage((value as Record<string, unknown>)[key], depth + 1);
    if (message) return message;
  }
}

/** A readable sentence for any value, such as a caught error. It never throws. */
export function getErrorMessage(value: unknown, fallback: string = FALLBACK_MESSAGE): string {
  try {
    return findMessage(Number.isFinite(value) ? String(value) : value, 0) ?? fallback;
  } catch {
    // A getter or a revoked proxy threw.
    return fallback;
  }
}
