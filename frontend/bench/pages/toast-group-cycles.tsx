import 'cuelight/styles.css';
import { toast, ToastProvider } from 'cuelight';
import { isOnScreen, nextFrame, render, type Work } from './harness.ts';

const IN_A_FRAME = 25;
let fired = 0;

/** A feed with an error now and then, into a group that is drawn every frame and never closes. */
const feed = (count: number): Work => ({
  async run() {
    for (let index = 1; index <= count; index++) {
      fired += 1;
      const show = fired % 5000 === 1 ? toast.error : toast.warning;
      show(`Toast ${fired}`, { group: 'feed', description: `Camera ${fired}`, action: { label: 'Open' } });
      if (index % IN_A_FRAME === 0) await nextFrame();
    }
  },
  isShown: () => isOnScreen(new RegExp(`^Toast ${fired}$`)),
});

render(<ToastProvider duration={60_000} historyLength={50} showCountdown />);
window.works = { 'warm-up': feed(5000), cycles: feed(50_000) };
