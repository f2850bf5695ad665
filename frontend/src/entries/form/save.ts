import type { FieldError } from '../../base/errors/describeFieldError.ts';
import { isCancellation } from '../../base/errors/isCancellation.ts';
import { isRedirect } from '../../base/errors/outcome.ts';
import { findFieldErrors } from '../../base/replies/fieldErrors.ts';
import { readFailure } from '../../base/replies/readFailure.ts';
import { warn } from '../../base/report/warn.ts';
import type { RemoteFormProps } from './props.ts';
import { request } from './request.ts';
import { findFile } from './values/findFile.ts';
import type { Tree } from './values/tree.ts';

/** How a save ended. After one that was called off or redirected, nobody can say whether the server has the values. */
export type SaveResult =
  | { kind: 'saved'; sent: Tree; reply: unknown }
  | { kind: 'invalid'; message: string; fieldErrors: FieldError[] }
  | { kind: 'hasFile'; message: string; field: string }
  | { kind: 'failed'; message: string }
  | { kind: 'unknown' };

const VALIDATION_STATUSES: unknown[] = [400, 422];
const WEB_PAGE = /^\s*<(?:!doctype|html)/i;

const describeFile = (field: string): string =>
  `Nothing was saved, because this form cannot send the file in “${field}”.`;

/** Posts a form's values. It never rejects. */
export async function save(sent: Tree, { url, fetcher, labels }: RemoteFormProps): Promise<SaveResult> {
  try {
    const field = findFile(sent);
    if (field) {
      if (process.env.NODE_ENV !== 'production') {
        warn(
          `RemoteForm posts JSON, and "${field}" holds a file. Upload it first, and set the field to its address.`,
        );
      }
      return { kind: 'hasFile', field, message: (labels?.fileError ?? describeFile)(field) };
    }
    const reply = await request(url, fetcher, JSON.stringify(sent));
    // An expired session often answers with its sign-in page and a 200.
    if (typeof reply === 'string' && WEB_PAGE.test(reply)) {
      const message =
        labels?.saveError ?? 'The server did not confirm the save. You may need to sign in again.';
      return { kind: 'failed', message };
    }
    return { kind: 'saved', sent, reply };
  } catch (error) {
    if (isCancellation(error) || isRedirect(error)) return { kind: 'unknown' };
    const { status, body, message } = await readFailure(error, labels?.saveError);
    const fieldErrors = VALIDATION_STATUSES.includes(status) ? findFieldErrors(body) : [];
    return fieldErrors.length > 0 ? { kind: 'invalid', message, fieldErrors } : { kind: 'failed', message };
  }
}
