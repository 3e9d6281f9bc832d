import { Command, CommandHandler, type ICommandHandler } from '@nestjs/cqrs';
import { type Actor, assertAdmin } from '../../../domain/actor.js';
import { BillingUnitOfWork, BOOKS_LOCK } from '../billing.unit-of-work.js';

/** An admin has seen what an order had to tell, and dealt with it. */
export class DismissAlerts extends Command<void> {
  constructor(
    readonly actor: Actor,
    readonly orderUuid: string,
  ) {
    super();
  }
}

@CommandHandler(DismissAlerts)
export class DismissAlertsHandler implements ICommandHandler<DismissAlerts> {
  constructor(private readonly unitOfWork: BillingUnitOfWork) {}

  async execute({ actor, orderUuid }: DismissAlerts): Promise<void> {
    assertAdmin(actor, 'error.forbidden.manageShop');
    await this.unitOfWork.run({ actor, lock: BOOKS_LOCK }, ({ orders }) =>
      orders.update(orderUuid, (order) => order.dismissAlerts()),
    );
  }
}
