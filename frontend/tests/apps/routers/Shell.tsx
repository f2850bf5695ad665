import { OtherLinks } from './pages.tsx';

const LINKS = ['/', '/cameras/1', '/cameras/2', '/help', '/help#faq', '/form', '/ask'];
const SLOW_LINKS = ['/slow', '/slow/redirect', '/slow/error'];
const FULL_HEIGHT = { display: 'flex', flexDirection: 'column', height: '100vh' };

/** The test holds this request for as long as the page should be slow. */
export const loadSlowly = () => fetch('/slow/data').then(() => null);

export const fail = () => Promise.reject(new Error('The server is down'));

/** The test sets `window.layout` to say what scrolls: the window, `'main'`, or with `'fill'` the page itself. */
export function Shell({ PageTransition, NavigationProgress, renderLink, children }) {
  const { layout } = window;
  return (
    <div style={layout && FULL_HEIGHT}>
      <NavigationProgress />
      <nav style={{ position: 'sticky', top: 0, display: 'flex', gap: 16 }}>
        {[...LINKS, ...SLOW_LINKS].map(renderLink)}
        <OtherLinks />
      </nav>
      {layout === 'fill' ? (
        <PageTransition fill duration={0.1}>
          <main style={{ overflow: 'auto' }}>{children}</main>
        </PageTransition>
      ) : (
        <main style={layout && { overflow: 'auto' }}>
          <PageTransition duration={0.1}>{children}</PageTransition>
        </main>
      )}
    </div>
  );
}
