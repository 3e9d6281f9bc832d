import { Command, CommandHandler, type ICommandHandler } from '@nestjs/cqrs';
import { type Actor, assertAdmin } from '../../../domain/actor.js';
import { type Expiry, expiryOf } from '../../../domain/billing/credits/pack.js';
import { assertNotErased } from '../../../domain/identity/erasure.js';
import { TimeZone } from '../../../domain/time/time-zone.js';
import { oncePerAccount } from '../../idempotency.js';
import { newUuid } from '../../new-uuid.js';
import { BillingUnitOfWork } from '../billing.unit-of-work.js';

export interface CreditRequest extends Expiry {
  readonly amount: number;
  readonly note?: string;
}

/** Grants a pack, or with a negative amount takes credits away. */
export class AdjustCredits extends Command<{ uuid: string }> {
  constructor(
    readonly actor: Actor,
    readonly userUuid: string,
    readonly request: CreditRequest,
    readonly idempotencyKey?: string,
  ) {
    super();
  }
}

@CommandHandler(AdjustCredits)
export class AdjustCreditsHandler implements ICommandHandler<AdjustCredits> {
  constructor(private readonly unitOfWork: BillingUnitOfWork) {}

  async execute({ actor, userUuid, request, idempotencyKey }: AdjustCredits): Promise<{ uuid: string }> {
    assertAdmin(actor, 'error.forbidden.adjustCredits');
    const { amount, note } = request;
    const uuid = newUuid();
    const idempotency = oncePerAccount(userUuid, idempotencyKey, request);

    return await this.unitOfWork.run(
      { actor, lock: userUuid, idempotency },
      async ({ users, studio, accounts }) => {
        assertNotErased((await users.get(userUuid)).state);
        const expiresAt = expiryOf(request, TimeZone.named((await studio.settings()).timeZone));
        await accounts.update(userUuid, (account) =>
          account.adjust({ uuid, amount, expiresAt, note }, actor),
        );
        return { uuid };
      },
    );
  }
}
