import { AnimatedList, AnimatedModal, InlineMessage, PageTransition } from 'cuelight';

/** Each of our parts that plays an exit, as a component that holds some content while it is `shown`. */
export const PARTS = {
  'a page': ({ shown, children, next }) => (
    <PageTransition transitionKey={`${shown}`} variant="fade">
      {shown ? children : next}
    </PageTransition>
  ),
  'a row': ({ shown, children, next }) => (
    <>
      <AnimatedList items={shown ? ['row'] : []} keyExtractor={String} renderItem={() => children} />
      {!shown && next}
    </>
  ),
  'the last row, before an empty state': ({ shown, children, next }) => (
    <AnimatedList
      items={shown ? ['row'] : []}
      keyExtractor={String}
      renderItem={() => children}
      emptyState={<>{next}</>}
    />
  ),
  'an empty state': ({ shown, children, next }) => (
    <AnimatedList
      items={shown ? [] : ['row']}
      keyExtractor={String}
      renderItem={() => next}
      emptyState={children}
    />
  ),
  'a modal': ({ shown, children, next }) => (
    <>
      <AnimatedModal isOpen={shown} onClose={() => {}} variant="fade" aria-label="Modal">
        {children}
      </AnimatedModal>
      {!shown && next}
    </>
  ),
  'a message': ({ shown, children, next }) => (
    <>
      <InlineMessage visible={shown} content={children} />
      {!shown && next}
    </>
  ),
};
