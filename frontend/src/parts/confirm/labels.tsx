import type { ConfirmLabels } from './types.ts';

const DEFAULT_LABELS: ConfirmLabels = {
  confirm: 'Confirm',
  cancel: 'Cancel',
  title: 'Are you sure?',
  ok: 'OK',
  alertTitle: 'Notice',
  // The text is compared as it was given, so a browser must not translate it.
  requireText: (text) => (
    <>
      Type <strong translate="no">{text}</strong> to confirm
    </>
  ),
};

/** The app's words, with ours wherever it has none. */
export function withDefaultLabels(labels: Partial<ConfirmLabels> | undefined): ConfirmLabels {
  const given = Object.entries(labels ?? {}).filter(([, label]) => label != null);
  return { ...DEFAULT_LABELS, ...Object.fromEntries(given) };
}
