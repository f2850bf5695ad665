import { toast, Toaster } from 'sonner';
import { DURATION, offerToastWorks } from './toastWorks.ts';

offerToastWorks({
  ui: <Toaster duration={DURATION} theme="dark" visibleToasts={4} richColors closeButton expand />,
  show: (title) => toast.success(title),
  update: (id, title) => toast.success(title, { id }),
});
