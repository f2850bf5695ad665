import { AnimatedList } from 'cuelight';
import { useState } from 'react';
import { useParams } from 'react-router';

const CAP = 100;

/** A capped live list in the window, under a sticky bar. */
export function FeedScene() {
  const { live } = useParams();
  const [newest, setNewest] = useState(CAP);
  const items = Array.from({ length: CAP }, (_, index) => newest - index);
  return (
    <>
      <header style={{ position: 'sticky', top: 0, zIndex: 5, height: 60, background: 'white' }}>
        <button onClick={() => setNewest(newest + 3)}>Receive</button>
      </header>
      <AnimatedList
        live={live}
        items={live === 'start' ? items : items.toReversed()}
        keyExtractor={(item) => item}
        getItemProps={(item) => ({ id: `event-${item}`, style: { height: 40 } })}
        renderItem={(item) => `Event ${item}`}
      />
    </>
  );
}
