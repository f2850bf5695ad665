import { toast, Toaster } from 'react-hot-toast';
import { DURATION, offerToastWorks } from './toastWorks.ts';

offerToastWorks({
  ui: <Toaster toastOptions={{ success: { duration: DURATION } }} />,
  show: (title) => toast.success(title),
  update: (id, title) => toast.success(title, { id }),
});
