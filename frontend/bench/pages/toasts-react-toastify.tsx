import { toast, ToastContainer } from 'react-toastify';
import { DURATION, offerToastWorks } from './toastWorks.ts';

offerToastWorks({
  ui: <ToastContainer autoClose={DURATION} limit={4} />,
  show: (title) => toast.success(title),
  update: (id, title) => toast.update(id, { render: title }),
});
