/** What makes two controls the same kind, whatever their words and their state. */
const KIND_ATTRIBUTES = ['type', 'role', 'aria-haspopup'];

/** Notes a control's place in its row. The returned function finds the one that has that place in another row. */
export function noteCounterpart(control: Element, row: Element): (other: Element) => Element | undefined {
  const isAlike = (each: Element): boolean =>
    KIND_ATTRIBUTES.every((name) => each.getAttribute(name) === control.getAttribute(name));
  const alikeIn = (each: Element): Element[] =>
    [...each.getElementsByTagName(control.localName)].filter(isAlike);
  const position = alikeIn(row).indexOf(control);
  return (other) => alikeIn(other)[position];
}
