/** Gives an element back to screen readers. */
function reveal(element: Element): void {
  element.removeAttribute('aria-hidden');
  if (!element.hasAttribute('inert')) return;
  // Headless UI has a modal open. It saved our `aria-hidden`, and will put it back as it takes its `inert` away.
  const observer = new MutationObserver(() => {
    observer.disconnect();
    element.removeAttribute('aria-hidden');
  });
  observer.observe(element, { attributeFilter: ['inert'] });
}

/**
 * Makes the function that hides exactly the given elements from screen readers. It uses `aria-hidden`, because `inert`
 * makes the browser work out the style of the whole page again. What someone else has hidden is theirs to reveal.
 */
export function createHider(): (elements: Element[]) => void {
  const hiddenByUs = new Set<Element>();

  return (elements) => {
    for (const element of hiddenByUs) {
      if (elements.includes(element)) continue;
      hiddenByUs.delete(element);
      reveal(element);
    }
    for (const element of elements) {
      if (element.getAttribute('aria-hidden') === 'true') continue;
      hiddenByUs.add(element);
      element.setAttribute('aria-hidden', 'true');
    }
  };
}
