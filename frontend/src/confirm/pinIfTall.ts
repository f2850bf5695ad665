/** Pins the form to the foot of a panel that scrolls, if that leaves room to read. Says whether the form is in view. */
export function pinIfTall(form: HTMLFormElement): boolean {
  const panel = form.parentElement;
  if (!panel || panel.scrollHeight <= panel.clientHeight) return true;
  // It is measured as it would be, with the padding that it has when pinned.
  form.toggleAttribute('data-pinned', true);
  return form.toggleAttribute('data-pinned', form.offsetHeight < panel.clientHeight / 2);
}
