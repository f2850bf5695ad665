import { tokenTheme } from './frontend/src/base/styles/tokenTheme.ts';

export default { theme: { extend: tokenTheme } };
