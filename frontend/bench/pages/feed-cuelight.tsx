import 'cuelight/styles.css';
import { AnimatedList } from 'cuelight';
import { offerFeedWorks } from './feedWorks.tsx';
import { renderRow } from './listWorks.tsx';

offerFeedWorks(({ items, live }) => (
  <AnimatedList live={live} items={items} keyExtractor={(item) => item} renderItem={renderRow} />
));
