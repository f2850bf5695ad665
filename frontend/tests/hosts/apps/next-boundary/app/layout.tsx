import 'cuelight/styles.css';
import { AsyncBoundary } from 'cuelight';
import { PageTransition } from 'cuelight/next';
import Link from 'next/link';
import { MarkHydrated } from '../clientParts';

export const dynamic = 'force-dynamic';
export const metadata = { title: 'Host', icons: '/icon.svg' };

export default function Layout({ children }) {
  return (
    <html lang="en">
      <body>
        <MarkHydrated />
        {['/', '/lazy', '/redirect', '/missing'].map((to) => (
          <Link key={to} href={to} prefetch={false}>
            To {to}
          </Link>
        ))}
        <AsyncBoundary name="This page">
          <PageTransition>{children}</PageTransition>
        </AsyncBoundary>
      </body>
    </html>
  );
}
