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
  parameters: {
    a11y: { test: 'error', context: 'body' },
    backgrounds: { disable: true },
    options: {
      storySort: { order: ['Introduction', 'Toasts', 'Motion', 'Loading', 'Hooks', 'HTTP', 'Forms'] },
    },
  },
};

export default preview;
