import { offerListWorks, renderRow } from './listWorks.tsx';

offerListWorks(({ items }) => (
  <ul>
    {items.map((item) => (
      <li key={item}>{renderRow(item)}</li>
    ))}
  </ul>
));
