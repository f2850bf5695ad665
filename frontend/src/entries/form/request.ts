import { outcomeOfValue } from '../../base/errors/outcome.ts';
import { isResponse } from '../../base/values/inspect.ts';
import { takeReports } from '../../parts/toast/api/shownErrors.ts';
import type { RemoteFormFetcher } from './props.ts';

async function parseReply(response: Response): Promise<unknown> {
  const text = await response.text();
  try {
    return JSON.parse(text);
  } catch {
    // A save may answer with nothing, or with "OK".
    return text || undefined;
  }
}

/** Loads or, given a body, saves. It gives the reply's data, and throws a failing `Response` or the fetcher's error. */
export async function request(
  url: string,
  fetcher: RemoteFormFetcher = fetch,
  body?: string,
): Promise<unknown> {
  const headers: Record<string, string> = { Accept: 'application/json' };
  if (body) headers['Content-Type'] = 'application/json';
  try {
    const reply = await fetcher(url, { method: body ? 'POST' : 'GET', headers, body, toast: false });
    // Supabase and openapi-fetch resolve with their failures.
    const hasFailed = isResponse(reply) ? !reply.ok : outcomeOfValue(reply).kind !== 'success';
    if (hasFailed) throw reply;
    return isResponse(reply) ? await parseReply(reply) : reply;
  } catch (error) {
    // In case the fetcher is a mutation, or a bridged client that was not passed `toast: false`.
    void takeReports(error).withdraw();
    throw error;
  }
}
