import 'cuelight/styles.css';
import { setMotionPreference, toast, ToastProvider } from 'cuelight';
import { nextFrame, render, type Work } from './harness.ts';

const AT_ONCE = 10;
const countOnScreen = (): number => document.querySelectorAll('.cue-toast').length;

/** Every toast is drawn and then removed. Motion is reduced only so that the exits take no time. */
const cycles = (count: number): Work => ({
  async run() {
    for (let done = 0; done < count; done += AT_ONCE) {
      for (let index = 0; index < AT_ONCE; index++)
        toast.success(`Toast ${done + index}`, { action: { label: 'Open' } });
      while (countOnScreen() < AT_ONCE) await nextFrame();
      toast.dismiss();
      while (countOnScreen() > 0) await nextFrame();
    }
  },
  isShown: () => !document.querySelector('[data-sonner-toast]'),
});

setMotionPreference('reduce');
render(<ToastProvider limit={AT_ONCE} />);
window.works = { 'warm-up': cycles(500), cycles: cycles(10_000) };
