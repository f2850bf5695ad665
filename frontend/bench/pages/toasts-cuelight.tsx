import 'cuelight/styles.css';
import { toast, ToastProvider } from 'cuelight';
import { isOnScreen } from './harness.ts';
import { DURATION, offerToastWorks } from './toastWorks.ts';

offerToastWorks({
  ui: <ToastProvider duration={DURATION} />,
  show: (title) => toast.success(title),
  update: (id, title) => toast.update(id, { title }),
});

window.works['10,000 into one group'] = {
  run() {
    for (let index = 0; index < 10_000; index++) toast.success(`Toast ${index}`, { group: 'feed' });
  },
  isShown: () => isOnScreen(/^Toast 9999$/) && isOnScreen(/^×10000$/),
};
