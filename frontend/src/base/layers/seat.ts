/** Holds an element inside one modal at a time. */
export interface Seat {
  /** Moves the element into a modal or the body, unless it is there already. */
  moveInto: (modal: Element) => void;
  /** Takes the element out of the page. */
  leave: () => void;
}

const SLOT_NAME = 'cue-layer';

/**
 * Makes the seat for an element. Our stylesheet does not reach into a shadow root, so for a modal that is in one, the
 * element becomes a child of the root's host, and is shown inside the modal through a slot.
 */
export function createSeat(element: HTMLElement, beforeMove: () => void): Seat {
  let current: Element | undefined;
  let slots: HTMLSlotElement[] = [];

  function removeSlots(): void {
    for (const slot of slots) slot.remove();
    slots = [];
  }

  /** Adds a slot in each shadow root between a modal and the page, and gives the outermost host. */
  function addSlots(parent: Element): Element {
    const root = parent.getRootNode();
    if (!(root instanceof ShadowRoot)) return parent;
    const slot = parent.appendChild(document.createElement('slot'));
    slot.name = SLOT_NAME;
    if (slots.length > 0) slot.slot = SLOT_NAME;
    slots.push(slot);
    return addSlots(root.host);
  }

  return {
    moveInto(modal) {
      if (modal === current && element.isConnected) return;
      beforeMove();
      removeSlots();
      current = modal;
      const parent = addSlots(modal);
      element.slot = parent === modal ? '' : SLOT_NAME;
      parent.append(element);
    },
    leave() {
      removeSlots();
      element.remove();
    },
  };
}
