import { join } from 'node:path';
import { storybookTest } from '@storybook/addon-vitest/vitest-plugin';
import { defineConfig, type TestProjectInlineConfiguration } from 'vitest/config';
import { entries, sourceAliases, stylePlugins } from './frontend/scripts/viteShared.ts';
import { inChromium } from './frontend/tests/support/inChromium.ts';
import { prebundle } from './frontend/tests/support/prebundle.ts';

/** A folder in which another `react` and `react-dom` are installed, for the `browser` project to use in place of ours. */
const otherReact = process.env.CUELIGHT_REACT_DIR;
const reactAliases = otherReact
  ? ['react', 'react-dom'].map((name) => ({
      find: name,
      replacement: join(otherReact, 'node_modules', name),
    }))
  : [];

type Project = TestProjectInlineConfiguration;

const inNode = (name: string, test: Project['test']): Project => ({ extends: true, test: { name, ...test } });

/** A project whose tests render parts inside Chromium. They mostly wait for frames, so three files share two cores. */
const inPage = (name: string, test: Project['test'], plugins: Project['plugins'] = []): Project => ({
  extends: true,
  plugins: [prebundle(entries.cuelight!), plugins],
  test: { name, browser: inChromium(), maxWorkers: 3, ...test },
});

const PAGE_SETUP = 'frontend/tests/support/browserSetup.ts';
/** For tests that build an app and drive a browser of their own. */
const WHOLE_APP = { testTimeout: 120_000, hookTimeout: 600_000 };
const SLOW_POLL = { poll: { timeout: 10_000, interval: 50 } };

export default defineConfig({
  plugins: stylePlugins(),
  resolve: { alias: [...sourceAliases, ...reactAliases] },
  cacheDir: otherReact && join(otherReact, 'node_modules/.vite'),
  // Vite finds what a test file imports, but not all that a story does. One that it finds late reloads the page in the middle of a test.
  optimizeDeps: {
    include: [
      '@floating-ui/dom',
      '@tanstack/react-router',
      'lucide-react',
      '@tanstack/react-query',
      'axe-core',
      'axios',
      'clsx',
      'framer-motion',
      'framer-motion/dom',
      'react-dom',
      'react-dom/client',
      'react-dom/server',
      'react-hook-form',
      'react-router',
      'react-router/dom',
      'react/jsx-dev-runtime',
      'react/jsx-runtime',
      'sonner',
      'swr',
    ],
  },
  test: {
    maxWorkers: 2,
    testTimeout: 30_000,
    expect: { poll: { timeout: 5000, interval: 20 } },
    projects: [
      inNode('unit', {
        include: ['frontend/{src,demo,bench,scripts}/**/*.test.{ts,tsx}'],
        exclude: ['**/*.{browser,jsdom,kits}.test.*'],
      }),
      inNode('jsdom', { environment: 'jsdom', include: ['frontend/src/**/*.jsdom.test.{ts,tsx}'] }),
      // A group starts when the one before it has ended, so that nothing starves a test of its frames.
      inPage('browser', {
        include: ['frontend/src/**/*.browser.test.{ts,tsx}'],
        setupFiles: PAGE_SETUP,
        sequence: { groupOrder: 1 },
      }),
      inPage('stories', { sequence: { groupOrder: 2 } }, [storybookTest({ configDir: '.storybook' })]),
      inPage('kits', {
        include: ['frontend/src/**/*.kits.test.tsx'],
        setupFiles: PAGE_SETUP,
        maxWorkers: 2,
      }),
      inNode('e2e', { include: ['frontend/tests/e2e/*.test.ts'], ...WHOLE_APP }),
      inNode('engines', { include: ['frontend/tests/engines/*.test.ts'], ...WHOLE_APP, expect: SLOW_POLL }),
      // Orca now and then leaves out or repeats a line, with the same page and the same keys.
      inNode('speech', { include: ['frontend/tests/speech/*.test.ts'], ...WHOLE_APP, retry: 2 }),
      inNode('hosts', {
        include: ['frontend/tests/hosts/*.test.ts'],
        globalSetup: ['frontend/tests/hosts/support/packOnce.ts'],
        ...WHOLE_APP,
      }),
    ],
  },
});
