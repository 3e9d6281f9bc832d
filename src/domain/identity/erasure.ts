import { DELETE } from '../erasure.js';
import { conflict } from '../errors.js';
import type { Instant } from '../time/instant.js';

/** What replaces an erased person's details. Their uuid and roles stay, so that history and totals still add up. */
export const NOTHING_PERSONAL = {
  displayName: 'Erased person',
  email: '',
  emailConfirmed: false,
  phone: undefined,
  timeZone: undefined,
  passwordHash: undefined,
  active: false,
} as const;

interface Erasable {
  readonly erasedAt?: Instant;
}

export const isErased = ({ erasedAt }: Erasable): boolean => erasedAt !== undefined;

export function assertNotErased(person: Erasable): void {
  if (isErased(person)) throw conflict('user-erased', 'error.user.erased');
}

/** Both are already useless, and would only show when the person signed in. */
export const eraseSessionOrLink = (): typeof DELETE => DELETE;
