/** Keeps a screen reader's caret out of a region with nothing in it. An app's tests still find what is `inert`. */
export function closeOffIfEmpty(layer: HTMLElement): void {
  const region = layer.querySelector('.cue-viewport');
  region?.toggleAttribute('inert', !region.querySelector('.cue-toast,[data-sonner-toast],button'));
}
