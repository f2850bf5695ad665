import { join } from 'node:path';
import { storybookTest } from '@storybook/addon-vitest/vitest-plugin';
import { playwright } from '@vitest/browser-playwright';
import { defineConfig } from 'vitest/config';
import type { BrowserCommand, BrowserConfigOptions } from 'vitest/node';
import type { Page } from 'playwright';
import { chromiumLaunchOptions } from './scripts/chromium.ts';
import { sourceAliases, stylePlugins } from './scripts/viteShared.ts';

const emulateMedia: BrowserCommand<Parameters<Page['emulateMedia']>> = ({ page }, media) =>
  page.emulateMedia(media);

/** Drives the real mouse, at a point in the test's own frame. */
const mouse: BrowserCommand<[action: 'move' | 'down' | 'up' | 'wheel', x?: number, y?: number]> = async (
  { page, iframe },
  action,
  x = 0,
  y = 0,
) => {
  if (action === 'wheel') return page.mouse.wheel(x, y);
  if (action !== 'move') return page.mouse[action]();
  const frame = await iframe.owner().boundingBox();
  return page.mouse.move((frame?.x ?? 0) + x, (frame?.y ?? 0) + y, { steps: 4 });
};

const inChromium = (): BrowserConfigOptions => ({
  enabled: true,
  headless: true,
  screenshotFailures: false,
  // The page is larger than any test's frame, so the frame is never scaled.
  provider: playwright({
    launchOptions: chromiumLaunchOptions(),
    contextOptions: { viewport: { width: 1600, height: 1000 } },
  }),
  viewport: { width: 1024, height: 768 },
  instances: [{ browser: 'chromium' }],
  commands: { emulateMedia, mouse },
});

/** A folder in which another `react` and `react-dom` are installed, for the `browser` project to use in place of ours. */
const otherReact = process.env.CUELIGHT_REACT_DIR;
const reactAliases = otherReact
  ? ['react', 'react-dom'].map((name) => ({
      find: name,
      replacement: join(otherReact, 'node_modules', name),
    }))
  : [];

export default defineConfig({
  plugins: stylePlugins(),
  resolve: { alias: [...sourceAliases, ...reactAliases] },
  cacheDir: otherReact && join(otherReact, 'node_modules/.vite'),
  // A dependency that Vite finds late reloads the page in the middle of a test.
  optimizeDeps: {
    include: [
      '@base-ui/react',
      '@floating-ui/dom',
      '@headlessui/react',
      '@mantine/core',
      '@mui/material',
      '@radix-ui/react-dropdown-menu',
      '@tanstack/react-router',
      'antd',
      'dayjs',
      'lucide-react',
      'next-themes',
      'react-aria-components',
      '@radix-ui/react-dialog',
      '@radix-ui/react-select',
      '@tanstack/react-query',
      'axe-core',
      'axios',
      '@reduxjs/toolkit',
      'chart.js/auto',
      'react-redux',
      'zustand',
      'clsx',
      'fast-check',
      'framer-motion',
      'framer-motion/dom',
      'react-dom',
      'react-dom/client',
      'react-dom/server',
      'react-hook-form',
      'react-router',
      'react-router/dom',
      'react/jsx-dev-runtime',
      'sonner',
      'swr',
    ],
  },
  test: {
    // Focus and animation tests need the browser to themselves.
    fileParallelism: false,
    testTimeout: 30_000,
    expect: { poll: { timeout: 5000, interval: 20 } },
    projects: [
      {
        extends: true,
        test: {
          name: 'unit',
          include: ['{frontend/src,frontend/demo,frontend/bench,scripts}/**/*.test.{ts,tsx}'],
          exclude: ['**/*.{browser,jsdom}.test.*'],
        },
      },
      {
        extends: true,
        test: { name: 'jsdom', environment: 'jsdom', include: ['frontend/src/**/*.jsdom.test.{ts,tsx}'] },
      },
      {
        extends: true,
        test: {
          name: 'browser',
          include: ['frontend/src/**/*.browser.test.{ts,tsx}'],
          setupFiles: ['frontend/test/browserSetup.ts', 'frontend/test/noteReactVersion.ts'],
          browser: inChromium(),
        },
      },
      {
        extends: true,
        plugins: [storybookTest({ configDir: '.storybook' })],
        test: { name: 'stories', browser: inChromium() },
      },
      {
        extends: true,
        test: {
          name: 'e2e',
          include: ['frontend/e2e/*.test.ts'],
          testTimeout: 120_000,
          hookTimeout: 600_000,
        },
      },
    ],
  },
});
