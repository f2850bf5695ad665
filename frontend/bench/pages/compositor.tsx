import 'cuelight/styles.css';
import { AnimatedModal, PageTransition } from 'cuelight';
import type { ReactNode } from 'react';
import { nextFrame, render, type Work } from './harness.ts';

const BLOCK_MS = 400;
const content = <h1 style={{ height: 300, background: 'teal' }}>Content</h1>;

/** Starts an entry, then blocks the main thread between two marks in the trace. */
const blockedDuring = (ui: ReactNode): Work => ({
  async run() {
    render(ui);
    await Promise.all(document.getAnimations().map((animation) => animation.ready));
    await nextFrame();
    await new Promise((resolve) => setTimeout(resolve));
    performance.mark('block-start');
    for (const end = performance.now() + BLOCK_MS; performance.now() < end;);
    performance.mark('block-end');
  },
  isShown: () => !!document.querySelector('h1'),
});

window.works = {
  PageTransition: blockedDuring(<PageTransition>{content}</PageTransition>),
  AnimatedModal: blockedDuring(
    <AnimatedModal isOpen onClose={() => {}}>
      {content}
    </AnimatedModal>,
  ),
  'control: a margin animation': blockedDuring(
    <div ref={(node) => void node?.animate({ marginTop: ['20px', '200px'] }, 200)}>{content}</div>,
  ),
};
