import { toast, Toaster } from 'sonner';
import { DURATION, offerToastWorks } from './toastWorks.ts';

const VISIBLE = 4;
let shown = 0;

// The least that a burst can cost with sonner drawing: it gets the four toasts that show, and the rest are thrown away.
offerToastWorks({
  ui: <Toaster duration={DURATION} theme="dark" visibleToasts={VISIBLE} richColors closeButton expand />,
  show(title) {
    shown += 1;
    return shown <= VISIBLE ? toast.success(title) : undefined;
  },
  update: (id, title) => toast.success(title, { id }),
});
