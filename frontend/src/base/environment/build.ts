import { version } from '../../../../package.json';

/**
 * Names this build of the code. Copies of cuelight on one page share state only under the same name, so they agree on
 * its shape. The build replaces the last part with a fingerprint of all that it has built.
 */
export const BUILD: string = `${version}+__UNBUILT__`;
