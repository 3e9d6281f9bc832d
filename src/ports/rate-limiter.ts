import type { Clock } from '../app/clock.js';
import { KeyedMutex } from '../app/keyed-mutex.js';
import type { Actor } from '../domain/actor.js';
import { DomainError } from '../domain/errors.js';
import { MAX_EMAIL_LENGTH } from '../domain/identity/email.js';
import {
  CONFIRMATION_MAILS,
  FAILED_SIGN_INS,
  type RateLimit,
  requestLimitFor,
  RESETS_PER_MAILBOX,
  RESETS_PER_VISITOR,
} from '../domain/identity/rate-limits.js';
import { message } from '../domain/message.js';
import { MINUTE } from '../domain/time/durations.js';
import type { Instant } from '../domain/time/instant.js';

const SWEEP_EVERY = MINUTE;
const WRONG_GUESSES = ['invalid-credentials', 'wrong-password'];

/** Counts in this process's memory, so with several replicas each has its own count. */
export class RateLimiter {
  readonly #windows = new Map<string, { used: number; endsAt: Instant }>();
  readonly #attempts = new KeyedMutex();
  #sweptAt: Instant = 0;

  constructor(
    private readonly clock: Clock,
    private readonly enabled: boolean,
  ) {}

  countRequest(actor: Actor, address: string): void {
    if (this.enabled) this.#count(actor.kind === 'visitor' ? address : actor.uuid, requestLimitFor(actor));
  }

  countPasswordReset(email: string, address: string): void {
    if (!this.enabled) return;
    this.#count(`reset by ${address}`, RESETS_PER_VISITOR);
    this.#count(`reset for ${email.slice(0, MAX_EMAIL_LENGTH)}`, RESETS_PER_MAILBOX);
  }

  countConfirmationMail({ uuid }: Actor): void {
    if (this.enabled) this.#count(`confirmation for ${uuid}`, CONFIRMATION_MAILS);
  }

  /** Attempts on one account take turns, so that guesses sent in parallel cannot outrun the limit. */
  async limitFailures<T>(account: string, address: string, attempt: () => Promise<T>): Promise<T> {
    if (!this.enabled) return attempt();
    const key = `${address} ${account.slice(0, MAX_EMAIL_LENGTH)}`;
    return this.#attempts.run(key, async () => {
      this.#assertRoom(key, FAILED_SIGN_INS);
      try {
        return await attempt();
      } catch (error) {
        if (error instanceof DomainError && WRONG_GUESSES.includes(error.slug))
          this.#count(key, FAILED_SIGN_INS);
        throw error;
      }
    });
  }

  #count(key: string, limit: RateLimit): void {
    this.#assertRoom(key, limit);
    const now = this.clock.now();
    this.#sweep(now);
    const window = this.#windows.get(key);
    if (window && now < window.endsAt) window.used++;
    else this.#windows.set(key, { used: 1, endsAt: now + limit.period });
  }

  #assertRoom(key: string, { allowed, wording }: RateLimit): void {
    const window = this.#windows.get(key);
    if (!window || window.used < allowed) return;
    const retryAfterSeconds = Math.ceil((window.endsAt - this.clock.now()) / 1000);
    if (retryAfterSeconds <= 0) return;
    const reason = message(wording, { allowed, seconds: retryAfterSeconds });
    throw new DomainError('rate-limited', 'rate-limited', reason, { retryAfterSeconds });
  }

  #sweep(now: Instant): void {
    if (now < this.#sweptAt + SWEEP_EVERY) return;
    this.#sweptAt = now;
    for (const [key, { endsAt }] of this.#windows) if (endsAt <= now) this.#windows.delete(key);
  }
}
