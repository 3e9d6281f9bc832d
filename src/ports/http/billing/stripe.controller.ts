import { Controller, Get, Post, type RawBodyRequest, Req } from '@nestjs/common';
import { ApiBody, ApiHeader, ApiTags } from '@nestjs/swagger';
import type { FastifyRequest } from 'fastify';
import { SettleOrder } from '../../../app/billing/orders/settle-order.command.js';
import { GetGatewayStatus } from '../../../app/billing/provider/get-gateway-status.query.js';
import { ReadPaymentWebhook } from '../../../app/billing/provider/read-payment-webhook.query.js';
import { CommandPipeline, QueryPipeline } from '../../../app/pipeline.js';
import { PublicUrl } from '../../../app/public-url.js';
import { Translator } from '../../../app/translator.js';
import { type Actor, SYSTEM } from '../../../domain/actor.js';
import { Caller } from '../schema/caller.js';
import { FORBIDDEN, Route } from '../schema/route.js';
import { StripeEventAnswer, StripeStatusAnswer } from './shop.dto.js';

@ApiTags('Shop')
@Controller('stripe')
export class StripeController {
  constructor(
    private readonly commands: CommandPipeline,
    private readonly queries: QueryPipeline,
    private readonly publicUrl: PublicUrl,
    private readonly translator: Translator,
  ) {}

  @Get()
  @Route('Whether Stripe is connected', { answer: StripeStatusAnswer, refusals: FORBIDDEN })
  async getStripeStatus(@Caller() actor: Actor): Promise<StripeStatusAnswer> {
    const { status, problem } = await this.queries.execute(new GetGatewayStatus(actor));
    return {
      configured: status !== undefined,
      connected: status !== undefined && problem === undefined,
      mode: status?.mode,
      problem: problem && this.translator.text(problem),
      takesWebhooks: status?.takesWebhooks ?? false,
      webhookUrl: `${this.publicUrl.base}/api/stripe/events`,
    };
  }

  @Post('events')
  @Route("Stripe's webhook", {
    description:
      'The event only says which order to ask Stripe about. The answer is 200 once that order is settled, ' +
      'and for an event that is about none. Stripe sends it again after any other.',
    access: 'unlimited',
    answer: StripeEventAnswer,
    refusals: { 400: ['bad-signature'], 503: ['payment-provider-unavailable', 'store-unavailable'] },
  })
  @ApiHeader({ name: 'Stripe-Signature', required: true })
  @ApiBody({ description: 'The event, as Stripe signed it.', schema: { type: 'object' } })
  async receiveStripeEvent(
    @Req() { rawBody = Buffer.alloc(0), headers }: RawBodyRequest<FastifyRequest>,
  ): Promise<StripeEventAnswer> {
    const signature = headers['stripe-signature']?.toString();
    const hint = await this.queries.execute(new ReadPaymentWebhook(rawBody, signature));
    if (hint) await this.commands.execute(new SettleOrder(SYSTEM, hint));
    return { received: true };
  }
}
