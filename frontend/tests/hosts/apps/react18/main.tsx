import 'cuelight/styles.css';
import { ToastProvider } from 'cuelight';
import { createRoot } from 'react-dom/client';
import { Showcase } from './Showcase';

createRoot(document.getElementById('root')).render(
  <ToastProvider>
    <Showcase />
  </ToastProvider>,
);
