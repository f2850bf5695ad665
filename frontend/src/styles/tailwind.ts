import { tokenTheme } from './tokenTheme.ts';

interface TokenConfig {
  theme: { extend: Record<string, Record<string, string>> };
}

const config: TokenConfig = { theme: { extend: tokenTheme } };

/** cuelight's design tokens for Tailwind 3 or 4. It works as a plugin and as a preset. */
const cuelight: TokenConfig & { handler: () => void; config: TokenConfig } = {
  ...config,
  config,
  handler: () => {},
};

export default cuelight;
