import { defineConfig } from 'vite';
import { sourceAliases, stylePlugins } from '../frontend/scripts/viteShared.ts';

export default defineConfig({
  plugins: stylePlugins(),
  resolve: { alias: sourceAliases },
  build: { rolldownOptions: { checks: { moduleLevelDirective: false } } },
});
