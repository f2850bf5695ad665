import { offerSkeletonWorks } from './skeletonWorks.tsx';

offerSkeletonWorks(
  ({ children }) => children,
  (row) => row.checkVisibility(),
);
