import type { Schemas } from '../api/client';
import { useGet } from '../api/read';

/** The app shows no screen until these are loaded. */
export function useSignInOptions(): Schemas['SignInOptions'] {
  return useGet('/auth/options').data as Schemas['SignInOptions'];
}
