import { type IQueryHandler, Query, QueryHandler } from '@nestjs/cqrs';
import { type Actor, assertSelfOrAdmin } from '../../../domain/actor.js';
import { notFound } from '../../../domain/errors.js';
import { Clock } from '../../clock.js';
import { type Page, type PageRequest, validPage } from '../../paging.js';
import { CreditsReadModel, type LedgerLine } from './credits.read-model.js';

export class GetLedger extends Query<Page<LedgerLine>> {
  constructor(
    readonly actor: Actor,
    readonly userUuid: string,
    readonly page: PageRequest,
  ) {
    super();
  }
}

@QueryHandler(GetLedger)
export class GetLedgerHandler implements IQueryHandler<GetLedger> {
  constructor(
    private readonly credits: CreditsReadModel,
    private readonly clock: Clock,
  ) {}

  async execute({ actor, userUuid, page }: GetLedger): Promise<Page<LedgerLine>> {
    assertSelfOrAdmin(actor, userUuid, 'error.forbidden.seeOthersCredits');
    const account = await this.credits.account(userUuid);
    if (!account) throw notFound('user');
    return this.credits.ledger(account, validPage(page), this.clock.now());
  }
}
