import { tokenTheme } from './frontend/src/styles/tokenTheme.ts';

export default { theme: { extend: tokenTheme } };
