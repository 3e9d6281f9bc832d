import type { Instant } from '../time/instant.js';
import { type Link, linkNotValid, type LinkPurpose, newLink } from './link.js';
import type { User } from './user.js';

export type MailedPurpose = Exclude<LinkPurpose, 'set-up'>;

/** Like every link of a person's, it ends with a new address or a new password. */
export function mailedLink(purpose: MailedPurpose, { state }: User, tokenHash: string, now: Instant): Link {
  return { ...newLink(purpose, tokenHash, now), userUuid: state.uuid, epoch: state.linkEpoch, mailed: true };
}

/** Only a link that went to the address says who reads it. One that an admin handed over does not. */
export function confirmAddressThrough(link: Link, user: User): void {
  if (link.epoch !== user.state.linkEpoch) throw linkNotValid();
  if (link.mailed) user.changeAccess({ emailConfirmed: true });
}
