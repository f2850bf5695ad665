/** Where focus can go when a modal closes, best first. */
export interface ReturnPlaces {
  /** The control that opened it and, if that was a menu item, the menu's button. */
  openers: Element[];
  /** What other code last tried to focus behind the modal, as a menu does with its button when it closes. */
  attempted?: Element;
  /** What is around the openers, for when they are gone. */
  nearby: Element[];
}

/** A modal on screen. Other copies of cuelight read these too, whatever their version, so the fields cannot change. */
export interface StackedModal {
  dialog: HTMLDialogElement;
  /** The element in which the app rendered it. */
  origin: Element | null;
  returnTo: ReturnPlaces;
  /** What other code has put on screen above it, lowest first: a select's list, a date picker, another kit's modal. */
  popups: HTMLElement[];
  /** Looks at the page again. */
  refresh: () => void;
}

const STACK: unique symbol = /* @__PURE__ */ Symbol.for('cuelight.modals');

/** The modals on screen, lowest first. The list is on the global object, so that every bundle on the page shares it. */
export function modalStack(): StackedModal[] {
  const page: typeof globalThis & { [STACK]?: StackedModal[] } = globalThis;
  return (page[STACK] ??= []);
}

/** Whether a modal is playing its exit. */
export const isLeaving = ({ dialog }: StackedModal): boolean => dialog.dataset.state === 'leaving';

/** Whether none of ours is above this one, not even one that is leaving. */
export const isTopmost = (modal: StackedModal): boolean => modalStack().at(-1) === modal;

/** The modal that keys are meant for: the highest that is not leaving. */
export const activeModal = (): StackedModal | undefined =>
  modalStack().findLast((modal) => !isLeaving(modal));
