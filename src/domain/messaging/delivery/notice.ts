import { DAY } from '../../time/durations.js';
import type { Instant } from '../../time/instant.js';

/** The record that something which no event causes has been seen to, so that it happens once. */
export interface Notice {
  readonly id: string;
  readonly givenAt: Instant;
  /** When what it is about takes place. */
  readonly time: Instant;
  readonly expiresAt: Instant;
}

/** Outlasts `time`, since a training can still be moved up to its start. */
export function newNotice(id: string, time: Instant, now: Instant): Notice {
  return { id, givenAt: now, time, expiresAt: time + DAY };
}

export interface NoticeRepository {
  /** Of two commits that both save one of these, one fails. */
  get(ids: readonly string[]): Promise<(Notice | undefined)[]>;
  save(notice: Notice): void;
}
