import './toasts-base-ui.css';
import { Toast } from '@base-ui/react/toast';
import type { ReactNode } from 'react';
import { DURATION, offerToastWorks } from './toastWorks.ts';

const manager = Toast.createToastManager();

function Toasts(): ReactNode {
  return Toast.useToastManager().toasts.map((toast) => (
    <Toast.Root key={toast.id} toast={toast} className="toast">
      <Toast.Title />
      <Toast.Close>×</Toast.Close>
    </Toast.Root>
  ));
}

offerToastWorks({
  ui: (
    <Toast.Provider toastManager={manager} timeout={DURATION} limit={4}>
      <Toast.Viewport>
        <Toasts />
      </Toast.Viewport>
    </Toast.Provider>
  ),
  show: (title) => manager.add({ title }),
  update: (id, title) => manager.update(id, { title }),
});
