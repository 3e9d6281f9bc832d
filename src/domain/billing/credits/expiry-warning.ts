import { DAY, WEEK } from '../../time/durations.js';
import type { Instant } from '../../time/instant.js';
import { isValidAt, type Pack, packsValidAt, soonestExpiryFirst } from './pack.js';

/** Leaves time to book a training with them. */
const WARNING_PERIOD = WEEK;

export type ExpiringPack = Pack & { readonly expiresAt: Instant };

/** Soonest first. */
export function packsAboutToExpire(packs: readonly Pack[], now: Instant): ExpiringPack[] {
  return packsValidAt(packs, now)
    .filter((pack): pack is ExpiringPack => !isValidAt(pack, now + WARNING_PERIOD))
    .sort(soonestExpiryFirst);
}

/**
 * An import causes no mail, so nobody is warned of credits that are about to expire when they come in, or will be
 * by the next daily look. Gives the last such expiry.
 */
export function unannouncedUntil(packs: readonly Pack[], importedAt: Instant): Instant | undefined {
  const soon = packs.filter((pack) => !isValidAt(pack, importedAt + WARNING_PERIOD + DAY));
  return soon.sort(soonestExpiryFirst).at(-1)?.expiresAt;
}
