import 'cuelight/styles.css';
import { AnimatedModal, confirmDialog, setMotionPreference } from 'cuelight';
import { nextFrame, render, type Work } from './harness.ts';

const countOpen = (): number => document.querySelectorAll('dialog[open]').length;

function drawModal(isOpen: boolean): void {
  render(
    <AnimatedModal isOpen={isOpen} onClose={() => {}}>
      <h2>Rename</h2>
      <input aria-label="Name" />
    </AnimatedModal>,
  );
}

/** One signal serves every question, as an app's would, so that a listener left on it counts as a leak. */
const { signal } = new AbortController();

/** Each cycle opens a modal, confirms a question above it, and closes it. Motion is reduced only to save time. */
const cycles = (count: number): Work => ({
  async run() {
    for (let done = 0; done < count; done++) {
      drawModal(true);
      const answer = confirmDialog({ title: `Question ${done}?`, signal, onConfirm: async () => {} });
      while (countOpen() < 2) await nextFrame();
      document.querySelector<HTMLElement>('.cue-confirm [type=submit]')?.click();
      if (!(await answer)) throw new Error('The question was not confirmed.');
      drawModal(false);
      while (countOpen() > 0) await nextFrame();
    }
  },
  isShown: () => !document.querySelector('dialog'),
});

setMotionPreference('reduce');
window.works = { 'warm-up': cycles(100), cycles: cycles(1000) };
