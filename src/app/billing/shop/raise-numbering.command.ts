import { Command, CommandHandler, type ICommandHandler } from '@nestjs/cqrs';
import { type Actor, assertAdmin } from '../../../domain/actor.js';
import type { NumberSeries } from '../../../domain/billing/books/numbering.js';
import { BillingUnitOfWork, BOOKS_LOCK } from '../billing.unit-of-work.js';

/** After moving in, or restoring an old backup, so that no number is issued a second time. */
export class RaiseNumbering extends Command<void> {
  constructor(
    readonly actor: Actor,
    readonly next: Partial<Record<NumberSeries, number>>,
  ) {
    super();
  }
}

@CommandHandler(RaiseNumbering)
export class RaiseNumberingHandler implements ICommandHandler<RaiseNumbering> {
  constructor(private readonly unitOfWork: BillingUnitOfWork) {}

  async execute({ actor, next }: RaiseNumbering): Promise<void> {
    assertAdmin(actor, 'error.forbidden.manageShop');
    await this.unitOfWork.run({ actor, lock: BOOKS_LOCK }, async ({ books }) => {
      for (const series of ['receipts', 'creditNotes'] as const) {
        const to = next[series];
        if (to !== undefined)
          await books.updateNumbering(series, (numbering) => numbering.raiseTo(series, to));
      }
    });
  }
}
