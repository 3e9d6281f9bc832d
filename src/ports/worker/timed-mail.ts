import type { Clock } from '../../app/clock.js';
import { QueueReminders } from '../../app/messaging/mail/queue-reminders.command.js';
import { WarnOfExpiry } from '../../app/messaging/mail/warn-of-expiry.command.js';
import type { CommandPipeline } from '../../app/pipeline.js';
import { MINUTE, SECOND } from '../../domain/time/durations.js';

/** Most looks cover only the reminders that have just fallen due. A full one also finds what a move or a new setting made due. */
const FULL_LOOK_EVERY = 5 * MINUTE;

/** Covers a booking that was still being stored during the last look. */
const OVERLAP = 5 * SECOND;

/** The mail that time alone brings about. */
export function timedMail(commands: CommandPipeline, clock: Clock): () => Promise<void> {
  let lookedAt = -Infinity;
  let lookedFullyAt = -Infinity;
  return async () => {
    const now = clock.now();
    const full = now >= lookedFullyAt + FULL_LOOK_EVERY || now < lookedAt;
    await commands.execute(new QueueReminders(full ? undefined : lookedAt - OVERLAP));
    lookedAt = now;
    if (!full) return;
    await commands.execute(new WarnOfExpiry());
    lookedFullyAt = now;
  };
}
