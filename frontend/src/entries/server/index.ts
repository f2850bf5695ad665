export { flashCookie, type FlashCookie } from './flashCookie.ts';
export type { FlashToast } from '../../parts/flash/flashFormat.ts';
