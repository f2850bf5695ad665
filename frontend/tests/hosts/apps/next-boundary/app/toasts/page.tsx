import { FlashToasts, NotificationCenter } from 'cuelight';
import { ToastProvider } from 'cuelight/lazy';
import { Showcase } from '../../Showcase';

export default function Page() {
  return (
    <ToastProvider>
      <h1>Toasts</h1>
      <FlashToasts />
      <NotificationCenter />
      <Showcase />
    </ToastProvider>
  );
}
