import './shadcn.css';
import { PendingButton, toast, ToastProvider } from 'cuelight';
import { useState } from 'react';
import { createRoot } from 'react-dom/client';
// The test writes this from the manual.
import { Sheet } from './Sheet';

const ZONES = Array.from({ length: 20 }, (_, index) => `Zone ${index + 1}`);

function App() {
  const [isOpen, setOpen] = useState(false);
  return (
    <main>
      <h1>Cameras</h1>
      <button onClick={() => setOpen(true)}>Edit</button>
      <Sheet
        isOpen={isOpen}
        onClose={() => setOpen(false)}
        title="Edit camera"
        description="Name the zones that it watches."
        footer={
          <PendingButton onClick={() => toast.success('Saved', { className: 'p-8' })}>Save</PendingButton>
        }
      >
        {ZONES.map((zone) => (
          <label key={zone} className="mb-4 grid gap-1 text-sm">
            {zone}
            <input className="h-9 rounded-md border px-3" />
          </label>
        ))}
      </Sheet>
      <ToastProvider theme="system" />
    </main>
  );
}

createRoot(document.getElementById('root')).render(<App />);
