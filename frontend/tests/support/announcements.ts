import { onTestFinished } from 'vitest';

/** Everything that toasts or `announce` add to a live region for the rest of the test, as "politeness: text". */
export function recordAnnouncements() {
  const said = [];
  const observer = new MutationObserver((records) => {
    for (const { target, addedNodes } of records) {
      if (!target.matches('.cue-layer > [aria-live]')) continue;
      for (const line of [...addedNodes].flatMap((paragraph) => [...paragraph.children])) {
        said.push(`${target.getAttribute('aria-live')}: ${line.textContent.trim()}`);
      }
    }
  });
  observer.observe(document.body, { subtree: true, childList: true });
  onTestFinished(() => observer.disconnect());
  return said;
}
