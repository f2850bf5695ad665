import { useAutoAnimate } from '@formkit/auto-animate/react';
import { offerListWorks, renderRow } from './listWorks.tsx';

offerListWorks(function List({ items }) {
  const [ref] = useAutoAnimate();
  return (
    <ul ref={ref}>
      {items.map((item) => (
        <li key={item}>{renderRow(item)}</li>
      ))}
    </ul>
  );
});
