import { Controller, Get, Res } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import { GetMetrics } from '../../../app/back-office/maintenance/get-metrics.query.js';
import { QueryPipeline } from '../../../app/pipeline.js';
import { GetStudio } from '../../../app/studio/get-studio.query.js';
import type { Actor } from '../../../domain/actor.js';
import { Caller } from '../schema/caller.js';
import { Field } from '../schema/field.js';
import { FORBIDDEN, Route } from '../schema/route.js';

class Health {
  @Field.oneOf(['ok'])
  status!: 'ok';
}

@ApiTags('Operations')
@Controller()
export class OperationsController {
  constructor(private readonly queries: QueryPipeline) {}

  @Get('health/live')
  @Route('Whether the process answers', { access: 'unlimited', answer: Health })
  getLiveness(): Health {
    return { status: 'ok' };
  }

  @Get('health/ready')
  @Route('Whether the store answers', {
    access: 'unlimited',
    answer: Health,
    refusals: { 503: ['store-unavailable'] },
  })
  async getReadiness(): Promise<Health> {
    await this.queries.execute(new GetStudio());
    return { status: 'ok' };
  }

  @Get('metrics')
  @Route("This process's metrics, for Prometheus", { media: 'text/plain', refusals: FORBIDDEN })
  async getMetrics(@Caller() actor: Actor, @Res({ passthrough: true }) reply: FastifyReply): Promise<string> {
    const text = await this.queries.execute(new GetMetrics(actor));
    void reply.type('text/plain; version=0.0.4; charset=utf-8');
    return text;
  }
}
