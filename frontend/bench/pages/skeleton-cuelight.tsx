import 'cuelight/styles.css';
import { Skeletonize } from 'cuelight';
import { offerSkeletonWorks } from './skeletonWorks.tsx';

offerSkeletonWorks(
  ({ children }) => <Skeletonize loading>{children}</Skeletonize>,
  (row) => getComputedStyle(row).textDecorationLine === 'underline',
);
