/** A dialog's panel. One that opens again during its exit gets a new panel, and until then there is only the dialog. */
export function panelOf(dialog: HTMLElement): HTMLElement {
  return dialog.querySelector<HTMLElement>(':scope > .cue-modal-panel:not([inert])') ?? dialog;
}
