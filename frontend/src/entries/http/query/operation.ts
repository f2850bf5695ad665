import { propertiesOf } from '../../../base/values/inspect.ts';

interface QueryOrMutation {
  meta: { toast?: unknown };
  state: { fetchFailureCount?: number; failureCount?: number; submittedAt?: number };
}

/** What matters here about the query or mutation that has ended. */
export interface Operation {
  isMutation: boolean;
  isSilent: boolean;
  /** Not known for a query that succeeded, which has reset its count. */
  hasRetried: boolean;
  /** The time at which it began. Only a mutation keeps that, so for a query it is 0. */
  startedAt: number;
}

/** A query cache passes the query alone. A mutation cache passes variables and a context before the mutation. */
export function operationIn(rest: unknown[]): Operation {
  const isMutation = rest.length > 1;
  const { meta, state } = propertiesOf<QueryOrMutation>(isMutation ? rest[2] : rest[0]);
  // A query has counted its last failure by now, and a mutation has not.
  const hasRetried = isMutation ? (state?.failureCount ?? 0) > 0 : (state?.fetchFailureCount ?? 0) > 1;
  return { isMutation, isSilent: meta?.toast === false, hasRetried, startedAt: state?.submittedAt ?? 0 };
}
