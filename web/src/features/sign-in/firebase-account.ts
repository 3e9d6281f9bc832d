import { FirebaseError, initializeApp } from '@firebase/app';
import {
  type Auth,
  browserPopupRedirectResolver,
  connectAuthEmulator,
  createUserWithEmailAndPassword,
  GoogleAuthProvider,
  initializeAuth,
  inMemoryPersistence,
  signInWithEmailAndPassword,
  signInWithPopup,
  updateProfile,
  type User,
} from '@firebase/auth';
import type { Schemas } from '../../api/client';

let auth: Auth | undefined;

/** Firebase's tokens are kept in memory only. What lasts is the server's HttpOnly cookie. */
export function connect({ emulatorUrl, ...config }: Schemas['FirebaseConfig']): Auth {
  if (auth) return auth;
  if (!config.apiKey)
    throw new Error('Signing in is not set up: the studio has to set SPOTTER_FIREBASE_API_KEY.');
  auth = initializeAuth(initializeApp(config), {
    persistence: inMemoryPersistence,
    popupRedirectResolver: browserPopupRedirectResolver,
  });
  auth.useDeviceLanguage();
  if (emulatorUrl) connectAuthEmulator(auth, emulatorUrl, { disableWarnings: true });
  return auth;
}

/**
 * Safari and phones block a pop-up that does not follow a tap at once. There, connecting loads the script and the
 * frame that Firebase needs before it opens one. This ends when they have loaded, or failed to.
 */
export async function preparePopUp(config: Schemas['FirebaseConfig']): Promise<void> {
  if (config.apiKey) await connect(config).authStateReady();
}

export async function googleAccount(auth: Auth): Promise<User> {
  return (await signInWithPopup(auth, new GoogleAuthProvider())).user;
}

export async function existingAccount(auth: Auth, email: string, password: string): Promise<User> {
  return (await signInWithEmailAndPassword(auth, email, password)).user;
}

/** The account may be there already: from an attempt that the studio refused, or from another app of the project. */
export async function newAccount(
  auth: Auth,
  email: string,
  password: string,
  displayName?: string,
): Promise<User> {
  try {
    const { user } = await createUserWithEmailAndPassword(auth, email, password);
    if (displayName) await updateProfile(user, { displayName });
    return user;
  } catch (error) {
    if (!(error instanceof FirebaseError) || error.code !== 'auth/email-already-in-use') throw error;
    return existingAccount(auth, email, password).catch(() => Promise.reject(error));
  }
}

const WRONG = 'The email or the password is wrong.';
const ERROR_MESSAGES: Record<string, string> = {
  'auth/invalid-credential': WRONG,
  'auth/wrong-password': WRONG,
  'auth/user-not-found': WRONG,
  'auth/invalid-email': 'Enter a valid email address.',
  'auth/missing-email': 'Enter your email address first.',
  'auth/email-already-in-use': 'This address has an account already. Enter its password.',
  'auth/weak-password': 'Choose a longer password.',
  'auth/user-disabled': 'This account is disabled. Ask the studio.',
  'auth/too-many-requests': 'There were too many attempts. Wait a few minutes, and try again.',
  'auth/network-request-failed': 'The sign-in service cannot be reached. Check your connection.',
  'auth/popup-blocked': 'The browser blocked Google’s window. Allow pop-ups here, and try again.',
  'auth/popup-closed-by-user': 'Google’s window was closed before you signed in.',
  'auth/operation-not-allowed': 'The studio has not turned on this way of signing in.',
};

export function throwReadableError(error: unknown): never {
  if (!(error instanceof FirebaseError)) throw error;
  throw new Error(
    ERROR_MESSAGES[error.code] ?? `Signing in failed (${error.code}). Try again, or tell the studio.`,
  );
}
