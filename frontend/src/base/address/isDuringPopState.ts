/** Whether the browser is reporting Back or Forward right now. An app's listener can act on it before ours has run. */
export function isDuringPopState(): boolean {
  return window.event?.type === 'popstate';
}
