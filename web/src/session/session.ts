import { type Query, useQuery, type UseQueryResult } from '@tanstack/react-query';
import { api, bodyOf, InterruptedError, isSignedOut, type User } from '../api/client';
import { queryClient, reloadSession, SESSION_KEY } from '../api/query-client';
import { t } from '../words/translate';

export interface Session {
  /** Who is signed in. */
  readonly user?: User;
  /** Whose screens are open. When their sign-in runs out they stay the owner, until someone else signs in. */
  readonly owner?: User;
  /** A command was refused because the sign-in had run out. */
  readonly refused?: boolean;
}

const PRIVATE_QUERIES = { predicate: ({ queryKey }: Query) => !String(queryKey[0]).startsWith('/auth/') };

/** If the next answer names nobody, they signed out, and nothing is kept for their return. */
let changedOnPurpose = false;
let waitingForOwner: (() => void)[] = [];

// All tabs share the cookie, so one that was not told would send its forms in the next person's name.
const otherTabs = new BroadcastChannel('session');
otherTabs.onmessage = ({ data }: MessageEvent<boolean>) => void reloadAfterChange(data);

const currentSession = (): Session => queryClient.getQueryData<Session>(SESSION_KEY) ?? {};

const isSignedIn = (): boolean => currentSession().user !== undefined;

export function useSession(): UseQueryResult<Session> {
  return useQuery({ queryKey: SESSION_KEY, queryFn: loadSession });
}

async function loadSession({ signal }: { signal: AbortSignal }): Promise<Session> {
  const { user } = await bodyOf(api.GET('/auth/session'));
  signal.throwIfAborted();
  const before = currentSession();
  const owner = user ?? (changedOnPurpose ? undefined : before.owner);
  changedOnPurpose = false;

  if (owner?.uuid !== before.owner?.uuid) {
    // What one person loaded must not be shown to the next one at this browser.
    queryClient.removeQueries(PRIVATE_QUERIES);
    waitingForOwner = [];
  } else if (user) {
    if (!before.user) void queryClient.invalidateQueries(PRIVATE_QUERIES);
    for (const resume of waitingForOwner.splice(0)) resume();
  }
  return { user, owner, refused: !user && before.refused };
}

function reloadAfterChange(wasSignedIn: boolean): Promise<void> {
  changedOnPurpose = wasSignedIn;
  return reloadSession();
}

/** After a command that signs someone in or out. */
export function sessionChanged(): Promise<void> {
  otherTabs.postMessage(isSignedIn());
  return reloadAfterChange(isSignedIn());
}

/**
 * If the sign-in has run out, this fails only once the person has signed in again, and never if someone else does.
 * It does not send again unasked, because what a command costs may have changed meanwhile.
 */
export async function withReauthentication<Result>(send: () => Promise<Result>): Promise<Result> {
  const wasSignedIn = isSignedIn();
  try {
    return await send();
  } catch (cause) {
    if (!wasSignedIn || !isSignedOut(cause)) throw cause;
    await signInAgain();
    throw new InterruptedError(t('web.errors.interruptedBySignIn'), {
      cause,
    });
  }
}

async function signInAgain(): Promise<void> {
  const returned = new Promise<void>((resolve) => waitingForOwner.push(resolve));
  queryClient.setQueryData<Session>(SESSION_KEY, { ...currentSession(), refused: true });
  await reloadSession();
  // Without a connection no sign-in form appears, and the command must not wait in silence.
  if (!queryClient.getQueryState(SESSION_KEY)?.error) await returned;
}
