import { ChartSkeleton, Skeleton, Skeletonize, TableRowSkeleton } from 'cuelight';
import { Profile } from './Profile.tsx';

/** The rows of a table. */
export const rows = ['Porch camera', 'Garage camera', 'Side gate'].map((name) => (
  <tr key={name}>
    <td>{name}</td>
    <td>{name}</td>
  </tr>
));

/** One skeleton of each build. */
export const SKELETONS = {
  Skeleton: (props) => <Skeleton lines={2} {...props} />,
  'a ready-made card': ChartSkeleton,
  TableRowSkeleton: (props) => (
    <table width="100%">
      <tbody>
        <TableRowSkeleton {...props} />
      </tbody>
    </table>
  ),
  Skeletonize: (props) => (
    <Skeletonize loading {...props}>
      <Profile />
    </Skeletonize>
  ),
  'Skeletonize as a tbody': (props) => (
    <table width="100%">
      <Skeletonize as="tbody" loading {...props}>
        {rows}
      </Skeletonize>
    </table>
  ),
};
