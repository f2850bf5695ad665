/* What a browser ends by itself when an element leaves the document. */

/** Pauses sound and video, also in the shadow roots and the frames that a script can reach. */
export function pauseMedia(root: ParentNode): void {
  for (const element of root.querySelectorAll('*')) {
    const { localName, shadowRoot } = element;
    if (localName === 'video' || localName === 'audio') (element as HTMLMediaElement).pause();
    const inside = localName === 'iframe' ? (element as HTMLIFrameElement).contentDocument : shadowRoot;
    if (inside) pauseMedia(inside);
  }
}

/** Closes what the element shows above the page. A native modal would keep the whole next page inert. */
export function leaveTopLayer(element: Element): void {
  const page = element.ownerDocument;
  for (const dialog of element.querySelectorAll<HTMLDialogElement>('dialog:modal')) dialog.close();
  for (const popover of element.querySelectorAll<HTMLElement>('[popover]:not(.cue-layer)')) {
    if (popover.hidePopover && popover.matches(':popover-open')) popover.hidePopover();
  }
  if (element.contains(page.fullscreenElement)) page.exitFullscreen().catch(() => {});
}
