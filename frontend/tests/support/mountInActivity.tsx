import { Activity, StrictMode } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { onTestFinished } from 'vitest';

/**
 * Gives a function that renders in an `Activity` of some mode. It does not use `act`, which would also flush the work
 * that React puts off in a hidden tree.
 */
export function mountInActivity() {
  const container = document.body.appendChild(document.createElement('div'));
  const root = createRoot(container);
  onTestFinished(() => {
    root.unmount();
    container.remove();
  });
  return (mode, ui) =>
    flushSync(() =>
      root.render(
        <StrictMode>
          <Activity mode={mode}>{ui}</Activity>
        </StrictMode>,
      ),
    );
}
