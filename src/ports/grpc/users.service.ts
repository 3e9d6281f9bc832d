import type { Metadata } from '@grpc/grpc-js';
import { Controller } from '@nestjs/common';
import { GrpcMethod } from '@nestjs/microservices';
import { AdjustCredits } from '../../app/billing/credits/adjust-credits.command.js';
import { GetCredits } from '../../app/billing/credits/get-credits.query.js';
import { CommandPipeline, QueryPipeline } from '../../app/pipeline.js';
import { type Call, Callers } from './callers.js';
import { type Int64, readHeader, readUuid } from './wire.js';

@Controller()
export class UsersService {
  constructor(
    private readonly commands: CommandPipeline,
    private readonly queries: QueryPipeline,
    private readonly callers: Callers,
  ) {}

  @GrpcMethod()
  async getTrainingBalance(
    { userId }: { userId: string },
    _: Metadata,
    call: Call,
  ): Promise<{ amount: number }> {
    const actor = await this.callers.of(call);
    const { balance } = await this.queries.execute(new GetCredits(actor, readUuid('user', userId)));
    return { amount: balance };
  }

  @GrpcMethod()
  async updateTrainingBalance(
    { userId, amountChange }: { userId: string; amountChange: Int64 },
    metadata: Metadata,
    call: Call,
  ): Promise<object> {
    const actor = await this.callers.of(call);
    const key = readHeader(metadata, 'idempotency-key');
    await this.commands.execute(
      new AdjustCredits(actor, readUuid('user', userId), { amount: Number(amountChange) }, key),
    );
    return {};
  }
}
