import 'cuelight/styles.css';
import { AnimatedList } from 'cuelight';
import { offerListWorks, renderRow } from './listWorks.tsx';

offerListWorks(({ items }) => (
  <AnimatedList items={items} keyExtractor={(item) => item} renderItem={renderRow} />
));
