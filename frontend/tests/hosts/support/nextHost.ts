import { cpSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll } from 'vitest';
import { opener } from '../../support/playwright/pages.ts';
import { createHost, locked } from './hosts.ts';

const NEWEST = locked('next', 'react', 'react-dom', 'typescript', '@types/react');

/**
 * Builds and serves the Next app for one suite, with any further `files`. It gives `open(globals, contextOptions)`,
 * which resolves to a page at the app's root once that has hydrated.
 */
export function serveNextApp(openPage, { packages = NEWEST, files = {} } = {}) {
  const host = createHost('next');
  let url;

  beforeAll(async () => {
    await host.install([...packages, ...locked('swr', 'react-hook-form', '@types/node')]);
    cpSync('frontend/tests/apps/routers/pages.tsx', join(host.dir, 'parts.tsx'));
    for (const [name, text] of Object.entries(files)) writeFileSync(join(host.dir, name), text);
    url = `${await host.serveNext()}/`;
  });

  return async function open(globals, options = {}) {
    const opened = await opener(openPage, () => url)(globals, options);
    if (options.javaScriptEnabled !== false) await hydrated(opened.page);
    return opened;
  };
}

export const hydrated = (page) => page.waitForFunction(() => window.app);
