import { readdirSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import tailwindcss from '@tailwindcss/vite';
import type { Alias, PluginOption } from 'vite';

const source = (path: string): string => fileURLToPath(new URL(`../src/entries/${path}`, import.meta.url));

/** The folders whose import path is not their name. */
const NAMED_OTHERWISE = ['main', 'styles', 'shadcn'];

/** The source file behind each public entry. */
export const entries: Record<string, string> = {
  cuelight: source('main/index.ts'),
  'cuelight/styles.css': source('styles/index.css'),
  'cuelight/shadcn.css': source('shadcn/shadcn.css'),
  ...Object.fromEntries(
    readdirSync(source(''))
      .filter((name) => !NAMED_OTHERWISE.includes(name))
      .map((name) => [`cuelight/${name}`, source(`${name}/index.ts`)]),
  ),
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
        id.includes('/entries/styles/index.css')
          ? { code: css.replaceAll('--tw-', '--_cue-tw-'), map: null }
          : null,
    },
  ];
}
