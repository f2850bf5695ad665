import 'cuelight/styles.css';
import './host.css';
import { ToastProvider } from 'cuelight/lazy';
import { createRoot } from 'react-dom/client';
import { useForm } from 'react-hook-form';
import { BrowserRouter, Route } from 'react-router-dom';
import useSWR from 'swr';
import { Showcase } from './Showcase';

function Home() {
  const { data } = useSWR('camera', async () => 'Porch');
  const { register } = useForm({ defaultValues: { room: 'Hall' } });
  return (
    <>
      <input aria-label={data} className="bg-cue-brand" {...register('room')} />
      <Showcase />
    </>
  );
}

createRoot(document.getElementById('root')).render(
  <BrowserRouter>
    <ToastProvider>
      <Route path="/" component={Home} />
    </ToastProvider>
  </BrowserRouter>,
);
