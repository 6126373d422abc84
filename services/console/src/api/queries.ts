import type { RouteName } from '@ballast/contracts/api';
import { QueryClient, useMutation, useQuery, type UseQueryOptions } from '@tanstack/react-query';
import { api, problemIn, type Call, type Reply } from './client';
import { token } from './session';

export const queryClient = new QueryClient({
  defaultOptions: {
    queries: {
      retry: (failures, error) => failures < 2 && problemIn(error).code === 'unavailable',
      refetchOnWindowFocus: false,
      // The gateway is often on this very machine, whatever the browser thinks of the network.
      networkMode: 'always',
    },
    mutations: { networkMode: 'always' },
  },
});

token.subscribe(() => queryClient.clear());

export const keyOf = <Name extends RouteName>(name: Name, call: Call<Name> = {}) => [name, call];

type Options<Data> = Omit<UseQueryOptions<Data>, 'queryKey' | 'queryFn'>;

export function useApi<Name extends RouteName>(name: Name, call: Call<Name> = {}, options?: Options<Reply<Name>>) {
  return useQuery({ queryKey: keyOf(name, call), queryFn: ({ signal }) => api(name, { ...call, signal }), ...options });
}

/** Something that a user sets off. Afterwards the routes named in `changes` are read again. */
export function useAction<Result, Input = void>(act: (input: Input) => Promise<Result>, changes: RouteName[] = []) {
  return useMutation({
    mutationFn: act,
    onSuccess: () => changes.forEach((name) => void queryClient.invalidateQueries({ queryKey: [name] })),
  });
}
