import type { ReactNode } from 'react';
import { isOnScreen, nextFrame, render, type Work } from './harness.ts';

/** No toast may expire during a measurement. */
export const DURATION = 60_000;

interface ToastLibrary<Id> {
  ui: ReactNode;
  show: (title: string) => Id;
  update: (id: Id, title: string) => unknown;
}

/** Gives the page the same work for every toast library. */
export function offerToastWorks<Id>({ ui, show, update }: ToastLibrary<Id>): void {
  const burst = (count: number): Work => ({
    run() {
      for (let index = 0; index < count; index++) show(`Toast ${index}`);
    },
    isShown: () => isOnScreen(/^Toast \d+$/),
  });
  let id: Id;
  render(ui);
  window.works = {
    'one toast': burst(1),
    '100 at once': burst(100),
    '1,000 at once': burst(1000),
    '10,000 at once': burst(10_000),
    '600 updates': {
      prepare: () => (id = show('Step 0')),
      async run() {
        for (let step = 1; step <= 600; step++) {
          update(id, `Step ${step}`);
          if (step % 10 === 0) await nextFrame();
        }
      },
      isShown: () => isOnScreen(/^Step 600$/),
    },
  };
}
