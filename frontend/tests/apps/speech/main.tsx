import * as cuelight from 'cuelight';
import 'cuelight/styles.css';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import * as scenes from './scenes.tsx';

const { toast, ToastProvider } = cuelight;
const root = createRoot(document.getElementById('root'));
let visits = 0;

// The scenes take turns in one page, since Orca is slow to take in a new one and at times loses track of focus in it.
function showScene(name = 'Nothing') {
  const Scene = scenes[name];
  toast.dismiss();
  flushSync(() =>
    root.render(
      <main>
        <button id="top">Top</button>
        <button>Start</button>
        <Scene key={++visits} />
        <ToastProvider duration={0} />
      </main>,
    ),
  );
  document.getElementById('top').focus();
}

Object.assign(window, { cuelight, showScene });
showScene();
