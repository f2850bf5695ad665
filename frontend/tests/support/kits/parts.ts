/** What each kit's select offers. It starts on the first. */
export const QUALITIES = ['Low', 'Medium', 'High'];

/** The least styling that an unstyled kit's docs leave to the app. The z-index is shadcn/ui's. */
export const OVERLAY = { position: 'fixed', inset: 0, zIndex: 50, background: '#0008' };
export const SHEET = { position: 'fixed', top: 60, left: 60, zIndex: 50, padding: 24, background: '#fff' };
export const POPUP = { padding: 8, background: '#fff', color: '#000' };
