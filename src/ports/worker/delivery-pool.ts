import { setTimeout as pause } from 'node:timers/promises';
import type { Log } from '../../app/log.js';
import { NotDelivered } from '../../app/messaging/deliveries/channel.js';
import { DeliverNext } from '../../app/messaging/deliveries/deliver-next.command.js';
import type { CommandPipeline } from '../../app/pipeline.js';
import { ATTEMPT_LIMIT } from '../../domain/messaging/delivery/delivery.js';

const AT_ONCE = 8;

/** Keeps a server that refuses at once from turning a backlog into a busy loop. */
const REST_AFTER_FAILURE_MS = 200;

/**
 * Serves one channel's recipients in turn, a few at once and each with one message at a time.
 * A recipient that hangs therefore ties up one place in the pool, however many messages wait for it.
 */
export class DeliveryPool {
  readonly #waiting = new Set<string>();
  readonly #running = new Map<string, { done: Promise<void>; attempt: AbortController }>();
  #stopped = false;

  constructor(
    private readonly commands: CommandPipeline,
    private readonly log: Log,
  ) {}

  serve(recipientUuid: string): void {
    this.#waiting.add(recipientUuid);
    this.#startWaiting();
  }

  async idle(): Promise<void> {
    while (this.#running.size > 0) await Promise.all([...this.#running.values()].map(({ done }) => done));
  }

  /** What has not arrived within `graceMs` counts as a failed attempt, and so is tried again. */
  async stop(graceMs: number): Promise<void> {
    this.#stopped = true;
    const deadline = setTimeout(() => this.#running.forEach(({ attempt }) => attempt.abort()), graceMs);
    await this.idle();
    clearTimeout(deadline);
  }

  #startWaiting(): void {
    for (const recipientUuid of this.#waiting) {
      if (this.#stopped || this.#running.size >= AT_ONCE) return;
      if (this.#running.has(recipientUuid)) continue;
      this.#waiting.delete(recipientUuid);
      const attempt = new AbortController();
      const done = this.#deliver(recipientUuid, attempt).then((mayHaveMore) => {
        this.#running.delete(recipientUuid);
        if (mayHaveMore) this.#waiting.add(recipientUuid);
        this.#startWaiting();
      });
      this.#running.set(recipientUuid, { done, attempt });
    }
  }

  async #deliver(recipientUuid: string, attempt: AbortController): Promise<boolean> {
    const limit = setTimeout(() => attempt.abort(), ATTEMPT_LIMIT);
    try {
      const outcome = await this.commands.execute(new DeliverNext(recipientUuid, attempt.signal));
      if (outcome?.failure) {
        const { failure, delivery } = outcome;
        const { uuid, channel, topic, attempts } = delivery;
        const why = failure instanceof NotDelivered ? { problem: failure.message } : { err: failure };
        this.log.warn({ delivery: uuid, channel, topic, attempts, ...why }, 'not delivered');
        await pause(REST_AFTER_FAILURE_MS);
      }
      return outcome !== undefined;
    } catch (error) {
      // The store is in trouble. The worker's next poll finds everyone who is still waiting.
      this.#waiting.clear();
      this.log.warn({ err: error }, 'deliveries interrupted');
      return false;
    } finally {
      clearTimeout(limit);
    }
  }
}
