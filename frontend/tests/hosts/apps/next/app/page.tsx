import {
  ChartSkeleton,
  EventCardSkeleton,
  getErrorMessage,
  Icons,
  InlineMessage,
  Loadable,
  RouteLoadingFallback,
  toast,
} from 'cuelight';
import { readErrorMessage } from 'cuelight/http';
import { PageTransition } from 'cuelight/next';
import { Showcase } from '../Showcase';

export default async function Home() {
  toast('On the server');
  return (
    <>
      <h1>Home</h1>
      <Showcase />
      <output>{`${toast.getToasts().length} kept, ${getErrorMessage(new Error('one'))}, ${await readErrorMessage('two')}`}</output>
      <div hidden>
        <PageTransition transitionKey="still" viewTransition />
        <Icons.info />
        <EventCardSkeleton />
        <ChartSkeleton />
        <RouteLoadingFallback />
        <InlineMessage content="Hello" />
        <Loadable loading={false}>Loaded</Loadable>
      </div>
    </>
  );
}
