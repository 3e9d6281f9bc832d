import { isStaff } from '../../actor.js';
import { User } from '../../identity/user.js';
import { MAX_NAME_LENGTH } from '../../limits.js';
import { type Message, message } from '../../message.js';
import type { Instant } from '../../time/instant.js';
import type { Member } from './member-list.js';

/** Someone whom the studio does not have yet. Without a name, they go by their address. */
export function newcomer(member: Member, uuid: string, now: Instant): User {
  const { email, displayName = Array.from(email).slice(0, MAX_NAME_LENGTH).join(''), phone } = member;
  const { timeZone, active = true } = member;
  return User.import({ uuid, email, displayName, phone, roles: ['attendee'] }, { timeZone, active }, now);
}

/** Why an import must leave this person alone, if it must. */
export function reasonToSkip({ state }: User): Message | undefined {
  if (isStaff(state)) return message('import.person.isStaff', { email: state.email });
  if (state.emailConfirmed) return undefined;
  return message('import.person.notConfirmed', { email: state.email });
}

/**
 * The list's details replace the studio's. An empty cell clears nothing, and nobody is deactivated.
 * Returns a warning if a name is replaced, because the row may be about someone else at that email address.
 */
export function takeDetails(user: User, member: Member): Message | undefined {
  const { email, displayName: before } = user.state;
  const ifOther = (field: 'displayName' | 'phone' | 'timeZone'): string | undefined =>
    member[field]?.normalize('NFKC') === user.state[field]?.normalize('NFKC') ? undefined : member[field];
  user.changeProfile({
    displayName: ifOther('displayName'),
    phone: ifOther('phone'),
    timeZone: ifOther('timeZone'),
  });
  const after = user.state.displayName;
  if (after === before || before === email) return undefined;
  return message('import.person.renamed', { email, before, after });
}
