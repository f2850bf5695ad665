import { defineConfig } from 'vite';
import { entries, stylePlugins } from './scripts/viteShared.ts';

export default defineConfig({
  plugins: stylePlugins(),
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
