/** Keeps an event from every listener further on, and from the browser's own action. */
export function swallow(event: Event): void {
  event.preventDefault();
  event.stopPropagation();
}
