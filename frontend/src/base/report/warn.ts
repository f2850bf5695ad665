/**
 * Prints a development warning. Guard each call with `process.env.NODE_ENV !== 'production'`, written out in place,
 * so that bundlers drop the message along with the call.
 */
export function warn(message: string, ...details: unknown[]): void {
  console.warn(`[cuelight] ${message}`, ...details);
}
