import { api, isSignedOut } from '../../api/client';
import { type Command, useCommand } from '../../ui/command';
import { toastError } from '../../ui/toast';

async function signOut(): Promise<void> {
  try {
    await api.POST('/auth/sign-out');
  } catch (error) {
    // A sign-in that has run out is as good as ended.
    if (!isSignedOut(error)) throw error;
  }
}

export function useSignOut(): Command<void> {
  return useCommand(signOut, {
    changesSession: true,
    onError: toastError,
  });
}
