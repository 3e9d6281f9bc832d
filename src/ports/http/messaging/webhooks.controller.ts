import { Body, Controller, Delete, Get, Param, Post, Query } from '@nestjs/common';
import { ApiExtraModels, ApiTags } from '@nestjs/swagger';
import { DeleteWebhook } from '../../../app/messaging/webhooks/delete-webhook.command.js';
import { ListWebhooks } from '../../../app/messaging/webhooks/list-webhooks.query.js';
import { RegisterWebhook } from '../../../app/messaging/webhooks/register-webhook.command.js';
import { CommandPipeline, QueryPipeline } from '../../../app/pipeline.js';
import type { Actor } from '../../../domain/actor.js';
import { Caller } from '../schema/caller.js';
import { PageQuery } from '../schema/paging.js';
import { FORBIDDEN, Route } from '../schema/route.js';
import { WEBHOOK_CALLBACKS, WEBHOOK_DATA } from './webhook-messages.dto.js';
import {
  RegisteredWebhookAnswer,
  RegisterWebhookRequest,
  webhookAnswer,
  WebhooksAnswer,
} from './webhooks.dto.js';

@ApiTags('Integrations')
@Controller('webhooks')
export class WebhooksController {
  constructor(
    private readonly commands: CommandPipeline,
    private readonly queries: QueryPipeline,
  ) {}

  @Get()
  @Route('List webhooks', { answer: WebhooksAnswer, refusals: FORBIDDEN })
  async listWebhooks(@Caller() actor: Actor, @Query() page: PageQuery): Promise<WebhooksAnswer> {
    const { items, nextCursor } = await this.queries.execute(new ListWebhooks(actor, page));
    return { webhooks: items.map(webhookAnswer), nextCursor };
  }

  @Post()
  @Route('Register a webhook', {
    status: 201,
    answer: RegisteredWebhookAnswer,
    description:
      'Each later event is posted to `url` as `{type, timestamp, data}`, signed per Standard Webhooks.',
    refusals: { ...FORBIDDEN, 409: ['too-many-webhooks'] },
    callbacks: WEBHOOK_CALLBACKS,
  })
  @ApiExtraModels(...Object.values(WEBHOOK_DATA))
  registerWebhook(
    @Caller() actor: Actor,
    @Body() request: RegisterWebhookRequest,
  ): Promise<RegisteredWebhookAnswer> {
    return this.commands.execute(new RegisterWebhook(actor, request));
  }

  @Delete(':uuid')
  @Route('Delete a webhook, and what was still to be sent to it', {
    refusals: { ...FORBIDDEN, 404: ['webhook-not-found'] },
  })
  deleteWebhook(@Caller() actor: Actor, @Param('uuid') uuid: string): Promise<void> {
    return this.commands.execute(new DeleteWebhook(actor, uuid));
  }
}
