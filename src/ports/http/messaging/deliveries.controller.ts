import { Controller, Delete, Get, Param, Post, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { DismissDelivery } from '../../../app/messaging/deliveries/dismiss-delivery.command.js';
import { ListFailedDeliveries } from '../../../app/messaging/deliveries/list-failed-deliveries.query.js';
import { RetryDelivery } from '../../../app/messaging/deliveries/retry-delivery.command.js';
import { CommandPipeline, QueryPipeline } from '../../../app/pipeline.js';
import type { Actor } from '../../../domain/actor.js';
import { Caller } from '../schema/caller.js';
import { PageQuery } from '../schema/paging.js';
import { FORBIDDEN, Route } from '../schema/route.js';
import { FailedDeliveriesAnswer, failedDeliveryAnswer } from './deliveries.dto.js';

const ABOUT_A_FAILURE = { ...FORBIDDEN, 404: ['delivery-not-found'], 409: ['delivery-not-failed'] };

@ApiTags('Messages')
@Controller('failed-deliveries')
export class DeliveriesController {
  constructor(
    private readonly commands: CommandPipeline,
    private readonly queries: QueryPipeline,
  ) {}

  @Get()
  @Route('The mails and webhook calls that were given up after a day of attempts', {
    answer: FailedDeliveriesAnswer,
    refusals: FORBIDDEN,
  })
  async listFailedDeliveries(
    @Caller() actor: Actor,
    @Query() page: PageQuery,
  ): Promise<FailedDeliveriesAnswer> {
    const { items, nextCursor } = await this.queries.execute(new ListFailedDeliveries(actor, page));
    return { deliveries: items.map(failedDeliveryAnswer), nextCursor };
  }

  @Post(':uuid/retry')
  @Route('Send a failed delivery again', { refusals: ABOUT_A_FAILURE })
  retryDelivery(@Caller() actor: Actor, @Param('uuid') uuid: string): Promise<void> {
    return this.commands.execute(new RetryDelivery(actor, uuid));
  }

  @Delete(':uuid')
  @Route('Dismiss a failed delivery', { refusals: ABOUT_A_FAILURE })
  dismissDelivery(@Caller() actor: Actor, @Param('uuid') uuid: string): Promise<void> {
    return this.commands.execute(new DismissDelivery(actor, uuid));
  }
}
