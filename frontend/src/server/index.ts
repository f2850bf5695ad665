export { flashCookie, type FlashCookie } from './flashCookie.ts';
export type { FlashToast } from './flashFormat.ts';
