import 'cuelight/styles.css';
import { Skeletonize } from 'cuelight';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { SKELETONS } from '../../support/samples/skeletons.tsx';

const card = (
  <section id="card">
    <h2 data-cue-skeleton="keep">Events</h2>
    <ul>
      {Array.from({ length: 100 }, (_, row) => (
        <li key={row}>
          <b>Event {row}</b> <span>Front door</span> <button>Open</button>
        </li>
      ))}
    </ul>
  </section>
);

const SCENES = {
  card,
  loading: (
    <Skeletonize loading minDuration={0}>
      {card}
    </Skeletonize>
  ),
  loaded: (
    <Skeletonize loading={false} minDuration={0}>
      {card}
    </Skeletonize>
  ),
  shimmers: Object.entries(SKELETONS).map(([name, Part]) => <Part key={name} animation="shimmer" />),
  margin: <p ref={(line) => void line?.animate({ marginTop: ['0px', '9px'] }, 1000)}>Control</p>,
};

const root = createRoot(document.getElementById('root'));
window.show = (scene) => flushSync(() => root.render(SCENES[scene]));
