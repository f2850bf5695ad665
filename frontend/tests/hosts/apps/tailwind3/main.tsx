import './host.css';
import { ToastProvider } from 'cuelight';
import { createRoot } from 'react-dom/client';
import { Showcase } from './Showcase';

window.addOurStyles = () => import('cuelight/styles.css');

createRoot(document.getElementById('root')).render(
  <ToastProvider>
    <div
      id="host"
      className="dark flex translate-x-1 rotate-3 space-x-2 border bg-gradient-to-r from-red-500 via-white to-blue-500 p-4 font-medium shadow-lg ring-2"
    >
      <h1 className="animate-pulse">Heading</h1>
      <button className="animate-spin bg-cue-brand motion-reduce:hidden" id="token">
        Button
      </button>
      <ul>
        <li>Item</li>
      </ul>
      <dialog />
    </div>
    <Showcase />
  </ToastProvider>,
);
