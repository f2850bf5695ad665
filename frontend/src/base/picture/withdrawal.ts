import { isIdStyled } from './isIdStyled.ts';

/** Takes a picture's elements out of the page's forms, ids and shortcuts, in a way that can be undone. */
export interface Withdrawal {
  /** Withdraws the picture, or a part that is added to it. */
  withdraw: (part: Element) => void;
  /** Restores the elements that are no longer in the picture, since the app may use them again. */
  restoreDeparted: () => void;
  restoreAll: () => void;
}

/** Every kind of form control, custom elements included. */
const CONTROL = ':is(:enabled,:disabled,output):not(option,optgroup)';

/** Attributes that tie an element to others anywhere in the document. */
const TIES = [
  ['[accesskey]', 'accesskey'],
  ['label[for]', 'for'],
  ['details[name],a[name],form[name]', 'name'],
] as const;

function findIn(part: Element, selector: string): Element[] {
  const inside = [...part.querySelectorAll(selector)];
  return part.matches(selector) ? [part, ...inside] : inside;
}

/** Makes the withdrawal of one picture. */
export function createWithdrawal(picture: Element): Withdrawal {
  let changes: { element: Element; undo: () => void }[] = [];

  function change(element: Element, name: string, value: string | null): void {
    const write = (text: string | null): void =>
      text === null ? element.removeAttribute(name) : element.setAttribute(name, text);
    const before = element.getAttribute(name);
    write(value);
    changes.push({ element, undo: () => write(before) });
  }

  function withdrawControl(control: Element): void {
    if (control.localName !== 'button') {
      // Form libraries, react-hook-form among them, ask this to learn whether a field has gone.
      Object.defineProperty(control, 'isConnected', { value: false, configurable: true });
      changes.push({ element: control, undo: () => Reflect.deleteProperty(control, 'isConnected') });
    }

    const form = control.closest('form');
    const namesForm = control.hasAttribute('form');
    // A form that leaves whole keeps its fields, as it does when removed. A clean-up may read them to save a draft.
    if (picture.contains(form) && !namesForm) return;
    if (control.matches('[type=radio]')) change(control, 'name', null);
    if (form || namesForm) change(control, 'form', '');
  }

  function restore(isDue: (element: Element) => boolean): void {
    for (const { element, undo } of changes.toReversed()) if (isDue(element)) undo();
    changes = changes.filter(({ element }) => !isDue(element));
  }

  return {
    withdraw(part) {
      findIn(part, CONTROL).forEach(withdrawControl);
      for (const [selector, name] of TIES) {
        for (const element of findIn(part, selector)) change(element, name, null);
      }
      // The look depends on some ids: a chart's gradients and clips, and any that a stylesheet selects.
      const named = findIn(part, '[id]:not(svg *)');
      const isStyled = named.length > 0 ? isIdStyled(picture) : () => false;
      for (const element of named) if (!isStyled(element.id)) change(element, 'id', null);
    },
    restoreDeparted: () => restore((element) => !picture.contains(element)),
    restoreAll: () => restore(() => true),
  };
}
