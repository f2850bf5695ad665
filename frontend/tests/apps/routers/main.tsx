import 'cuelight/styles.css';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';

// The test sets `window.router`, `window.kind` and `window.layout` before the page loads.
const app = window.router === 'tanstack' ? import('./tanstackRouter.tsx') : import('./reactRouter.tsx');

app.then(({ App }) =>
  createRoot(document.getElementById('root')).render(
    <StrictMode>
      <App />
    </StrictMode>,
  ),
);
