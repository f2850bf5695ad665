import 'cuelight/styles.css';
import { FlashToasts, NotificationCenter, ToastProvider } from 'cuelight';
import { NavigationProgress } from 'cuelight/next';
import Link from 'next/link';
import { Frame } from '../Frame';
import { OtherLinks } from '../parts';

export const metadata = { title: 'Host', icons: '/icon.svg' };

const LINKS = ['/', '/about', '/about?tab=2', '/form', '/ask', '/help', '/help#faq', '/red', '/cameras/2'];
const SLOW_LINKS = ['/slow', '/slow/redirect', '/slow/error', '/report.zip'];

export default function Layout({ children }) {
  return (
    <html lang="en">
      <body>
        <ToastProvider>
          <NavigationProgress />
          <FlashToasts />
          <nav style={{ position: 'sticky', top: 0, zIndex: 1, background: 'white' }}>
            {[...LINKS, ...SLOW_LINKS].map((to) => (
              <Link key={to} href={to} prefetch={SLOW_LINKS.includes(to) ? false : undefined}>
                To {to}{' '}
              </Link>
            ))}
            <OtherLinks />
            <NotificationCenter />
          </nav>
          <Frame>{children}</Frame>
        </ToastProvider>
      </body>
    </html>
  );
}
