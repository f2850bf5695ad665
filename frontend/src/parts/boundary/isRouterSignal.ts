import { isResponse, propertiesOf } from '../../base/values/inspect.ts';

const NOT_FOUND = 404;
/** Next's `redirect()`, `notFound()` and their like, and react-router's from a server component. */
const DIGESTS =
  /^(?:NEXT_REDIRECT|NEXT_NOT_FOUND|NEXT_HTTP_ERROR_FALLBACK|BAILOUT_TO_CLIENT|REACT_ROUTER_ERROR)/;

interface Signal {
  digest: unknown;
  /** TanStack Router's. */
  isNotFound: unknown;
  isRedirect: unknown;
  /** react-router's `data()` has a `type` and an `init`, and a route's error has `internal` and a `status`. */
  type: unknown;
  init: unknown;
  internal: unknown;
  status: unknown;
}

/** The status of a response that the app made for its router. One that a server sent has another `type`. */
function routerStatusOf(thrown: unknown): unknown {
  const { type, init, internal, status } = propertiesOf<Signal>(thrown);
  if (isResponse(thrown)) return type === 'default' ? status : undefined;
  if (type === 'DataWithResponseInit') return propertiesOf<ResponseInit>(init).status;
  return typeof internal === 'boolean' ? status : undefined;
}

/** Whether a router threw this to redirect or to show its "not found" page, and is waiting further up to catch it. */
export function isRouterSignal(thrown: unknown): boolean {
  try {
    const { digest, isNotFound, isRedirect } = propertiesOf<Signal>(thrown);
    if (isNotFound === true || isRedirect === true || DIGESTS.test(String(digest))) return true;
    const status = Number(routerStatusOf(thrown));
    return status === NOT_FOUND || (status >= 300 && status < 400);
  } catch {
    // A getter threw.
    return false;
  }
}
