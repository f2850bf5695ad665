import { ApolloClient, gql, HttpLink, InMemoryCache } from '@apollo/client';
import { configureStore } from '@reduxjs/toolkit';
import { createApi, fetchBaseQuery } from '@reduxjs/toolkit/query';
import { createClient as createSupabase } from '@supabase/supabase-js';
import { createTRPCClient, httpLink } from '@trpc/client';
import axios from 'axios';
import { GraphQLClient } from 'graphql-request';
import ky from 'ky';
import ky1 from 'ky-1';
import { ofetch } from 'ofetch';
import createOpenApiClient from 'openapi-fetch';

/** Every request below carries this, in its body and where possible in its address. No message may show it. */
export const PASSWORD = 'hunter2';
const input = { password: PASSWORD };
const SIGN_IN = 'mutation SignIn($password: String) { signIn(password: $password) }';

const fetchWith = (signal) => (url, init) => fetch(url, { ...init, signal });

function supabase(url, signal) {
  return createSupabase(url, 'public-key', {
    auth: { persistSession: false, autoRefreshToken: false },
    global: { fetch: fetchWith(signal) },
    // Node 20 has no WebSocket, and no test opens one.
    realtime: { transport: class {} },
  });
}

function rtkQuery(url, signal) {
  const api = createApi({
    baseQuery: fetchBaseQuery({ baseUrl: url }),
    endpoints: (build) => ({
      signIn: build.mutation({ query: (body) => ({ url: '', method: 'POST', body }) }),
    }),
  });
  const store = configureStore({
    reducer: { api: api.reducer },
    middleware: (defaults) => defaults().concat(api.middleware),
  });
  const request = store.dispatch(api.endpoints.signIn.initiate(input));
  signal?.addEventListener('abort', () => request.abort());
  return request;
}

const rest = (message) => ({ message });
const graphQl = (message) => ({ data: { title: 'Holiday' }, errors: [{ message }] });

/**
 * The real clients, each used as its own docs show. `send(url, signal)` makes one request, and `refusal(message, status)`
 * is the body with which that client's kind of server turns it down.
 */
export const CLIENTS = {
  axios: { refusal: rest, send: (url, signal) => axios.post(url, input, { signal, proxy: false }) },
  'ky 1': {
    refusal: rest,
    send: (url, signal) => ky1.post(url, { json: input, searchParams: input, signal }).json(),
  },
  'ky 2': {
    refusal: rest,
    send: (url, signal) => ky.post(url, { json: input, searchParams: input, signal }).json(),
  },
  ofetch: {
    refusal: rest,
    send: (url, signal) => ofetch(url, { method: 'POST', body: input, query: input, signal }),
  },
  'openapi-fetch': {
    refusal: rest,
    send: (url, signal) => createOpenApiClient({ baseUrl: url }).POST('/session', { body: input, signal }),
  },
  'graphql-request': {
    refusal: graphQl,
    send: (url, signal) => new GraphQLClient(url).request({ document: SIGN_IN, variables: input, signal }),
  },
  Apollo: {
    refusal: graphQl,
    send: (url, signal) =>
      new ApolloClient({ link: new HttpLink({ uri: url }), cache: new InMemoryCache() }).mutate({
        mutation: gql(SIGN_IN),
        variables: input,
        context: { fetchOptions: { signal } },
      }),
  },
  tRPC: {
    refusal: (message, httpStatus) => ({
      error: { message, code: -32600, data: { code: 'BAD_REQUEST', httpStatus } },
    }),
    send: (url, signal) => createTRPCClient({ links: [httpLink({ url })] }).signIn.mutate(input, { signal }),
  },
  'RTK Query': { refusal: rest, send: (url, signal) => rtkQuery(url, signal) },
  'RTK Query, unwrapped': { refusal: rest, send: (url, signal) => rtkQuery(url, signal).unwrap() },
  'Supabase database': {
    refusal: (message) => ({
      code: 'P0001',
      details: `Failing row contains (${PASSWORD}).`,
      hint: null,
      message,
    }),
    send: (url, signal) => supabase(url, signal).from('accounts').insert(input),
  },
  'Supabase auth': {
    refusal: (msg, code) => ({ code, error_code: 'invalid_credentials', msg }),
    send: (url, signal) =>
      supabase(url, signal).auth.signInWithPassword({ email: 'a@example.com', ...input }),
  },
  'Supabase functions': {
    refusal: (error) => ({ error }),
    send: (url, signal) => supabase(url, signal).functions.invoke('sign-in', { body: input }),
  },
};
