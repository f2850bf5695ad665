import { createRequire } from 'node:module';

const usesWebpack = parseInt(createRequire(import.meta.url)('next/package.json').version) < 16;

export default {
  // Types are checked in the Vite hosts.
  typescript: { ignoreBuildErrors: true },
  // As the manual asks. Turbopack has to manage without.
  experimental: usesWebpack ? { optimizePackageImports: ['cuelight'] } : {},
};
