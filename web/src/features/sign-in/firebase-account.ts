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
import { t } from '../../words/translate';

let auth: Auth | undefined;

/** Firebase's tokens are kept in memory only. What lasts is the server's HttpOnly cookie. */
export function connect({ emulatorUrl, ...config }: Schemas['FirebaseConfig']): Auth {
  if (auth) return auth;
  if (!config.apiKey) throw new Error(t('web.signIn.firebaseError.notSetUp'));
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

const WRONG_CREDENTIALS = t('web.signIn.firebaseError.wrongCredentials');
const ERROR_MESSAGES: Record<string, string> = {
  'auth/invalid-credential': WRONG_CREDENTIALS,
  'auth/wrong-password': WRONG_CREDENTIALS,
  'auth/user-not-found': WRONG_CREDENTIALS,
  'auth/invalid-email': t('web.signIn.firebaseError.invalidEmail'),
  'auth/missing-email': t('web.signIn.firebaseError.missingEmail'),
  'auth/email-already-in-use': t('web.signIn.firebaseError.emailInUse'),
  'auth/weak-password': t('web.signIn.firebaseError.weakPassword'),
  'auth/user-disabled': t('web.signIn.firebaseError.accountDisabled'),
  'auth/too-many-requests': t('web.signIn.firebaseError.tooManyAttempts'),
  'auth/network-request-failed': t('web.signIn.firebaseError.offline'),
  'auth/popup-blocked': t('web.signIn.firebaseError.popUpBlocked'),
  'auth/popup-closed-by-user': t('web.signIn.firebaseError.popUpClosed'),
  'auth/operation-not-allowed': t('web.signIn.firebaseError.methodTurnedOff'),
};

export function throwReadableError(error: unknown): never {
  if (!(error instanceof FirebaseError)) throw error;
  throw new Error(ERROR_MESSAGES[error.code] ?? t('web.signIn.firebaseError.other', { code: error.code }));
}
