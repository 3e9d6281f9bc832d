import { type Actor, isStaff } from '../actor.js';
import { conflict, forbidden } from '../errors.js';
import type { UserEvent } from './events.js';

/**
 * How far an API key has reached into an attendee's account: it chose their password or held their link,
 * or it also set their address. Whoever holds the key may be able to sign in as them, and must not become staff that way.
 */
export type KeyReach = 'sign-in' | 'address';

export function assertMayManage(actor: Actor, person: Pick<Actor, 'roles'>): void {
  if (actor.kind === 'api-key' && isStaff(person)) {
    throw forbidden('error.forbidden.changeStaffWithKey');
  }
}

/** The reach after a key has caused `events`. */
export function reachAfter(
  events: readonly UserEvent[],
  { keyReach, passwordHash }: { keyReach?: KeyReach; passwordHash?: string },
): KeyReach | undefined {
  const caused = (wanted: UserEvent['type']): boolean => events.some(({ type }) => type === wanted);
  if (caused('user.email-changed') || caused('user.email-confirmed')) return 'address';
  const chosePassword = caused('user.password-set') || (caused('user.created') && passwordHash !== undefined);
  return keyReach ?? (chosePassword || caused('user.invited') ? 'sign-in' : undefined);
}

/** A password reset goes to the address, so ending the old password would not be enough. */
export function assertAddressTrusted(reach: KeyReach | undefined): void {
  if (reach !== 'address') return;
  throw conflict('email-not-confirmed', 'error.email.setByKey');
}
