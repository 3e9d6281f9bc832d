import type { Metadata } from '@grpc/grpc-js';
import { Controller } from '@nestjs/common';
import { GrpcMethod } from '@nestjs/microservices';
import { CommandPipeline, QueryPipeline } from '../../app/pipeline.js';
import { IsHourAvailable } from '../../app/scheduling/calendar/is-hour-available.query.js';
import { SetHours } from '../../app/scheduling/calendar/set-hours.command.js';
import type { Instant } from '../../domain/time/instant.js';
import { type Call, Callers } from './callers.js';
import { readInstant, readUuid, type Timestamp } from './wire.js';

interface HourRequest {
  readonly time: Timestamp | null;
  readonly trainerId: string;
}

@Controller()
export class TrainerService {
  constructor(
    private readonly commands: CommandPipeline,
    private readonly queries: QueryPipeline,
    private readonly callers: Callers,
  ) {}

  @GrpcMethod()
  async isHourAvailable(request: HourRequest, _: Metadata, call: Call): Promise<{ isAvailable: boolean }> {
    const actor = await this.callers.of(call);
    const { hour, trainerUuid } = readHour(request);
    return { isAvailable: await this.queries.execute(new IsHourAvailable(actor, hour, trainerUuid)) };
  }

  @GrpcMethod()
  async makeHourAvailable(request: HourRequest, _: Metadata, call: Call): Promise<object> {
    const actor = await this.callers.of(call);
    const { hour, trainerUuid } = readHour(request);
    await this.commands.execute(new SetHours(actor, 'open', { hours: [hour], trainerUuid }));
    return {};
  }
}

function readHour({ time, trainerId }: HourRequest): { hour: Instant; trainerUuid?: string } {
  return {
    hour: readInstant('time', time),
    trainerUuid: trainerId ? readUuid('trainer', trainerId) : undefined,
  };
}
