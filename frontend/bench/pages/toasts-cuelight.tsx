import 'cuelight/styles.css';
import { toast, ToastProvider } from 'cuelight';
import { DURATION, offerToastWorks } from './toastWorks.ts';

offerToastWorks({
  ui: <ToastProvider duration={DURATION} />,
  show: (title) => toast.success(title),
  update: (id, title) => toast.update(id, { title }),
});
