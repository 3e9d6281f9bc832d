import { QueryCache, QueryClient } from '@tanstack/react-query';
import { isTransient, isSignedOut } from './client';

export const SESSION_KEY = ['/auth/session'];

function noticeSignOut(error: unknown): void {
  if (isSignedOut(error)) void reloadSession();
}

export const cache: QueryClient = new QueryClient({
  queryCache: new QueryCache({ onError: noticeSignOut }),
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
  return cache.invalidateQueries({ queryKey: SESSION_KEY });
}
