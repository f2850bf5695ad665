import { fileURLToPath } from 'node:url';
import tailwindcss from '@tailwindcss/vite';
import type { Alias, PluginOption } from 'vite';

const source = (path: string): string => fileURLToPath(new URL(`../frontend/src/${path}`, import.meta.url));

/** The source file behind each public entry. */
export const entries: Record<string, string> = {
  cuelight: source('index.ts'),
  'cuelight/styles.css': source('styles/index.css'),
  'cuelight/shadcn.css': source('styles/shadcn.css'),
  'cuelight/lazy': source('lazy/index.ts'),
  'cuelight/sonner': source('sonner/index.ts'),
  'cuelight/tailwind': source('styles/tailwind.ts'),
  'cuelight/react-router': source('routers/react-router/index.ts'),
  'cuelight/tanstack-router': source('routers/tanstack-router/index.ts'),
  'cuelight/next': source('routers/next/index.ts'),
  'cuelight/testing': source('testing/index.ts'),
  'cuelight/server': source('server/index.ts'),
  'cuelight/http': source('http/index.ts'),
  'cuelight/form': source('form/index.ts'),
};

/** Lets the dashboard, stories and tests import the source by its public names. */
export const sourceAliases: Alias[] = Object.entries(entries).map(([name, replacement]) => ({
  find: new RegExp(`^${name}$`),
  replacement,
}));

/** Compiles the library's stylesheet, and any other Tailwind stylesheet. */
export function stylePlugins(): PluginOption[] {
  return [
    tailwindcss(),
    {
      // Tailwind's own `--tw-*` properties ignore the prefix, and registering them breaks a Tailwind 3 host.
      name: 'cuelight:private-tailwind-properties',
      enforce: 'pre',
      transform: (css, id) =>
        id.includes('/src/styles/index.css')
          ? { code: css.replaceAll('--tw-', '--_cue-tw-'), map: null }
          : null,
    },
  ];
}
