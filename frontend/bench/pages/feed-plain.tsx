import { useLayoutEffect, useRef, type ReactElement } from 'react';
import { offerFeedWorks, type FeedProps } from './feedWorks.tsx';
import { renderRow } from './listWorks.tsx';

/** A list with no library. The browser's scroll anchoring holds its rows, and a log sticks to its end. */
function PlainFeed({ items, live }: FeedProps): ReactElement {
  const listRef = useRef<HTMLUListElement>(null);

  useLayoutEffect(() => {
    if (live === 'start') return;
    const box = listRef.current!.parentElement!;
    const isNearEnd = box.scrollHeight - box.clientHeight - box.scrollTop < 100;
    if (isNearEnd || box.scrollTop === 0) box.scrollTop = box.scrollHeight;
  });

  return (
    <ul ref={listRef}>
      {items.map((item) => (
        <li key={item}>{renderRow(item)}</li>
      ))}
    </ul>
  );
}

offerFeedWorks(PlainFeed);
