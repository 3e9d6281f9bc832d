import { QueryCache, QueryClient } from '@tanstack/react-query';
import { isTransient, isSignedOut } from './client';

export const SESSION_KEY = ['/auth/session'];

function reloadSessionIfSignedOut(error: unknown): void {
  if (isSignedOut(error)) void reloadSession();
}

export const queryClient: QueryClient = new QueryClient({
  queryCache: new QueryCache({ onError: reloadSessionIfSignedOut }),
  defaultOptions: {
    // `always`: without a connection, say so instead of waiting in silence.
    queries: {
      networkMode: 'always',
      refetchOnReconnect: true,
      retry: (failures, error) => isTransient(error) && failures < 2,
    },
    mutations: { networkMode: 'always' },
  },
});

export function reloadSession(): Promise<void> {
  return queryClient.invalidateQueries({ queryKey: SESSION_KEY });
}
