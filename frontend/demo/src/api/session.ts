import { DEMO_TOKEN } from '../../model.ts';
import { createStored } from './createStored.ts';

/** A first visit opens signed in. */
export const session = createStored<{ token: string }>('lookout.session', { token: DEMO_TOKEN });

export const signOut = (): void => session.set({ token: '' });
