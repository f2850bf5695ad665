import '@fontsource-variable/inter/index.css';
import 'cuelight/styles.css';
import './preview.css';
import type { Preview } from '@storybook/react-vite';
import { setMotionPreference, type MotionPreference } from 'cuelight';

const toolbar = (title: string, icon: 'mirror' | 'transfer' | 'lightning', items: string[]) => ({
  description: title,
  toolbar: {
    icon,
    items: items.map((value) => ({ value, title: `${title}: ${value}` })),
    dynamicTitle: true,
  },
});

/** An entry or an exit takes less. A toast's countdown takes more, and a pulse has no end. */
const BRIEF_MS = 1500;

/** Waits until the story has finished coming in, so that axe judges its final colours. */
async function atRest(): Promise<void> {
  const nextFrame = (): Promise<number> => new Promise(requestAnimationFrame);
  await nextFrame().then(nextFrame);
  const brief = document
    .getAnimations()
    .filter(
      ({ effect, playState }) =>
        playState === 'running' && Number(effect?.getComputedTiming().endTime) < BRIEF_MS,
    );
  await Promise.allSettled(brief.map(({ finished }) => finished));
}

const preview: Preview = {
  tags: ['autodocs'],
  globalTypes: {
    theme: toolbar('Theme', 'mirror', ['dark', 'light']),
    direction: toolbar('Direction', 'transfer', ['ltr', 'rtl']),
    motion: toolbar('Motion', 'lightning', ['system', 'reduce', 'full']),
  },
  initialGlobals: { theme: 'dark', direction: 'ltr', motion: 'system' },
  beforeEach: ({ globals }) => {
    document.documentElement.dataset.theme = globals.theme as string;
    document.documentElement.dir = globals.direction as string;
    setMotionPreference(globals.motion as MotionPreference);
  },
  afterEach: atRest,
  parameters: {
    a11y: { test: 'error', context: 'body' },
    backgrounds: { disable: true },
    options: {
      storySort: { order: ['Introduction', 'Toasts', 'Motion', 'Loading', 'Hooks', 'HTTP', 'Forms'] },
    },
  },
};

export default preview;
