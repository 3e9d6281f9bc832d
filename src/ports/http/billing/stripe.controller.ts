import { Controller, Get } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { GetGatewayStatus } from '../../../app/billing/provider/get-gateway-status.query.js';
import { CommandPipeline, QueryPipeline } from '../../../app/pipeline.js';
import { PublicUrl } from '../../../app/public-url.js';
import { Translator } from '../../../app/translator.js';
import type { Actor } from '../../../domain/actor.js';
import { Caller } from '../schema/caller.js';
import { FORBIDDEN, Route } from '../schema/route.js';
import { StripeStatusAnswer } from './shop.dto.js';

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
}
