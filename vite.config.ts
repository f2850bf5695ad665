import { defineConfig } from 'vite';
import { fingerprint } from './frontend/scripts/fingerprint.ts';
import { entries, stylePlugins } from './frontend/scripts/viteShared.ts';

/** Tailwind repeats each rule that has a `color-mix()` under this condition. Every browser that we support meets it. */
const HAS_COLOR_MIX = /^\(color: ?color-mix\(in lab, ?red, ?red\)\)$/;

export default defineConfig({
  plugins: [stylePlugins(), fingerprint()],
  css: {
    postcss: {
      plugins: [
        {
          postcssPlugin: 'cuelight:assume-color-mix',
          AtRule: {
            supports(rule) {
              if (HAS_COLOR_MIX.test(rule.params)) rule.replaceWith(rule.nodes ?? []);
            },
          },
        },
      ],
    },
  },
  build: {
    target: 'es2022',
    minify: false,
    cssMinify: true,
    cssCodeSplit: true,
    cssTarget: ['chrome122', 'firefox128', 'safari18'],
    lib: { entry: Object.values(entries), formats: ['es'] },
    rolldownOptions: {
      checks: { moduleLevelDirective: false },
      external: (id) => /^[@\w][^:]*$/.test(id) && !id.endsWith('.css'),
      output: {
        // One file per module keeps each "use client" line, and lets bundlers drop whole files.
        preserveModules: true,
        preserveModulesRoot: 'frontend/src',
        entryFileNames: '[name].js',
        assetFileNames: ({ names }) => (names[0]?.endsWith('shadcn.css') ? 'shadcn.css' : 'styles.css'),
      },
    },
  },
});
