import { tokenTheme } from '../../base/styles/tokenTheme.ts';

interface TokenConfig {
  theme: { extend: Record<string, Record<string, string>> };
}

// A CommonJS config says `require('cuelight/tailwind')`, which gives this whole module instead of its default export.
// Tailwind silently ignores an object that it does not recognise, so the module has the same three fields.

/** What Tailwind reads from a preset. */
export const theme: TokenConfig['theme'] = { extend: tokenTheme };

/** What Tailwind reads from a plugin. */
export const config: TokenConfig = { theme };

/** A plugin must have a handler, though this one adds no CSS of its own. */
export function handler(): void {}

/** cuelight's design tokens for Tailwind 3 or 4. It works as a plugin and as a preset. */
const cuelight: TokenConfig & { handler: () => void; config: TokenConfig } = { theme, config, handler };

export default cuelight;
