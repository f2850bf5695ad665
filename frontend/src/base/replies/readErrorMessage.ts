import { readFailure } from './readFailure.ts';

/** The sentence to show for a `Response`, the error or failed result of an HTTP client, or any thrown value. The body stays readable. */
export async function readErrorMessage(source: unknown, fallback?: string): Promise<string> {
  return (await readFailure(source, fallback)).message;
}
