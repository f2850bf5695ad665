import 'cuelight/styles.css';
import { NotificationCenter, ToastProvider } from 'cuelight';
import { PageTransition } from 'cuelight/next';
import Link from 'next/link';

export const metadata = { title: 'Host', icons: '/icon.svg' };

export default function Layout({ children }) {
  return (
    <html lang="en">
      <body>
        <ToastProvider>
          <nav>
            {['/', '/about', '/about?tab=2', '/form'].map((to) => (
              <Link key={to} href={to}>
                To {to}{' '}
              </Link>
            ))}
            <NotificationCenter />
          </nav>
          <PageTransition>{children}</PageTransition>
        </ToastProvider>
      </body>
    </html>
  );
}
