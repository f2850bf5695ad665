import { EmptyState } from 'cuelight';
import { Archive as ArchiveIcon } from 'lucide-react';
import type { ReactElement } from 'react';
import { Link } from 'react-router';
import { PageHeader } from '../parts/PageHeader.tsx';

export default function Archive(): ReactElement {
  return (
    <>
      <PageHeader title="Archive" subtitle="Events from earlier months." />
      <EmptyState
        className="card min-h-96"
        icon={<ArchiveIcon />}
        title="Nothing is archived yet"
        description="Your cameras are new. This month’s events will move here when it ends."
      >
        <Link to="/timeline" className="button button-primary">
          See recent events
        </Link>
      </EmptyState>
    </>
  );
}
