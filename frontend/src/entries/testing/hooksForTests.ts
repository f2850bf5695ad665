import { testHooks } from '../../base/environment/testHooks.ts';
import { fullView } from '../../parts/toast/provider/fullView.ts';

// Toasts are logged from when the entry loads.
testHooks().toastLog ??= [];
testHooks().toastView = fullView;

/** The hooks. A production build of the parts has none, so there this throws rather than let a test pass on nothing. */
export function hooksForTests(): ReturnType<typeof testHooks> {
  if (process.env.NODE_ENV === 'production') {
    throw new Error(
      'cuelight/testing does not work in a production build. Run the tests with NODE_ENV=test.',
    );
  }
  return testHooks();
}
