import './host.css';
import { Skeleton, toast, ToastProvider } from 'cuelight';
import { PageTransition, useUnsavedChangesGuard } from 'cuelight/react-router';
import { StrictMode, useState } from 'react';
import { createRoot } from 'react-dom/client';
import { BrowserRouter, Link, Route, Routes, useNavigate } from 'react-router';
import { Showcase } from './Showcase';

function Home() {
  return (
    <>
      <Showcase modalClassName="max-w-xs p-2" />
      <Skeleton data-testid="utility" className="h-20 w-40 rounded-none bg-cue-brand" />
      <p id="token" className="rounded-cue bg-cue-brand text-cue-on-brand">
        Token
      </p>
      <button onClick={() => toast.success('Utility', { className: 'bg-black p-8' })}>Utility</button>
    </>
  );
}

function Form() {
  const [text, setText] = useState('');
  const navigate = useNavigate();
  useUnsavedChangesGuard(text !== '');
  useUnsavedChangesGuard(text !== '');
  return (
    <>
      <input aria-label="Name" value={text} onChange={(event) => setText(event.target.value)} />
      <button onClick={() => navigate('/')}>Leave</button>
    </>
  );
}

const Tall = ({ name }) => (
  <div className="h-[4000px]">
    <h1>{name}</h1>
    <p id="far" className="mt-[2000px]">
      Far
    </p>
    <Showcase />
  </div>
);

createRoot(document.getElementById('root')).render(
  <StrictMode>
    <BrowserRouter>
      <ToastProvider />
      <nav className="fixed top-0 right-0 z-10 flex gap-4">
        {['/', '/form', '/one', '/two', '/two#far'].map((to) => (
          <Link key={to} to={to}>
            To {to}
          </Link>
        ))}
      </nav>
      <PageTransition>
        <Routes>
          <Route index element={<Home />} />
          <Route path="form" element={<Form />} />
          <Route path="one" element={<Tall name="One" />} />
          <Route path="two" element={<Tall name="Two" />} />
        </Routes>
      </PageTransition>
    </BrowserRouter>
  </StrictMode>,
);
