import 'cuelight/styles.css';
import { ToastProvider } from 'cuelight';

export const metadata = { title: 'Host', icons: '/icon.svg' };

export default function Layout({ children }) {
  return (
    <html lang="en">
      <body>
        <ToastProvider>{children}</ToastProvider>
      </body>
    </html>
  );
}
