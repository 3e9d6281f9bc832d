import { Body, Controller, Get, Param, Post, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { AdjustCredits } from '../../../app/billing/credits/adjust-credits.command.js';
import { GetCredits } from '../../../app/billing/credits/get-credits.query.js';
import { GetLedger } from '../../../app/billing/credits/get-ledger.query.js';
import { CommandPipeline, QueryPipeline } from '../../../app/pipeline.js';
import type { Actor } from '../../../domain/actor.js';
import { Created, optionalInstant } from '../schema/answers.js';
import { Caller } from '../schema/caller.js';
import { PageQuery } from '../schema/paging.js';
import { ABOUT_A_PERSON, IdempotencyKey, Route } from '../schema/route.js';
import { AdjustCreditsRequest, CreditsAnswer, LedgerAnswer, ledgerEntryAnswer } from './credits.dto.js';

@ApiTags('Credits')
@Controller('users/:uuid')
export class CreditsController {
  constructor(
    private readonly commands: CommandPipeline,
    private readonly queries: QueryPipeline,
  ) {}

  @Post('credits')
  @Route('Grant credits, or take them away', {
    status: 201,
    answer: Created,
    description: 'An `Idempotency-Key` belongs to the person credited, and never expires.',
    refusals: {
      ...ABOUT_A_PERSON,
      400: ['time-in-past', 'note-too-long'],
      409: ['insufficient-balance', 'user-erased'],
      422: ['idempotency-key-reused'],
    },
  })
  adjustCredits(
    @Caller() actor: Actor,
    @Param('uuid') uuid: string,
    @Body() request: AdjustCreditsRequest,
    @IdempotencyKey() key?: string,
  ): Promise<Created> {
    return this.commands.execute(new AdjustCredits(actor, uuid, request, key));
  }

  @Get('credits')
  @Route("A person's balance and packs", { answer: CreditsAnswer, refusals: ABOUT_A_PERSON })
  async getCredits(@Caller() actor: Actor, @Param('uuid') uuid: string): Promise<CreditsAnswer> {
    const { balance, packs } = await this.queries.execute(new GetCredits(actor, uuid));
    return {
      balance,
      packs: packs.map(({ remaining, expiresAt, orderUuid, covers }) => ({
        remaining,
        expiresAt: optionalInstant(expiresAt),
        orderUuid,
        covers,
      })),
    };
  }

  @Get('ledger')
  @Route("Every change of a person's balance", { answer: LedgerAnswer, refusals: ABOUT_A_PERSON })
  async getLedger(
    @Caller() actor: Actor,
    @Param('uuid') uuid: string,
    @Query() page: PageQuery,
  ): Promise<LedgerAnswer> {
    const { items, nextCursor } = await this.queries.execute(new GetLedger(actor, uuid, page));
    return { entries: items.map(ledgerEntryAnswer), nextCursor };
  }
}
