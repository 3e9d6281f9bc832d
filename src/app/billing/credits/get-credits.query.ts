import { type IQueryHandler, Query, QueryHandler } from '@nestjs/cqrs';
import { type Actor, assertSelfOrAdmin } from '../../../domain/actor.js';
import {
  creditsIn,
  type Pack,
  packsValidAt,
  withBonusesMerged,
} from '../../../domain/billing/credits/pack.js';
import { notFound } from '../../../domain/errors.js';
import { Clock } from '../../clock.js';
import { CreditsReadModel } from './credits.read-model.js';

export interface Credits {
  readonly balance: number;
  readonly packs: readonly Pack[];
}

export class GetCredits extends Query<Credits> {
  constructor(
    readonly actor: Actor,
    readonly userUuid: string,
  ) {
    super();
  }
}

@QueryHandler(GetCredits)
export class GetCreditsHandler implements IQueryHandler<GetCredits> {
  constructor(
    private readonly credits: CreditsReadModel,
    private readonly clock: Clock,
  ) {}

  async execute({ actor, userUuid }: GetCredits): Promise<Credits> {
    assertSelfOrAdmin(actor, userUuid, 'error.forbidden.seeOthersCredits');
    const account = await this.credits.account(userUuid);
    if (!account) throw notFound('user');
    const packs = packsValidAt(account.packs, this.clock.now());
    return { balance: creditsIn(packs), packs: withBonusesMerged(packs) };
  }
}
