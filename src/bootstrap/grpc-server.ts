import { isIPv6 } from 'node:net';
import { fileURLToPath } from 'node:url';
import { logVerbosity, setLogVerbosity } from '@grpc/grpc-js';
import { type INestApplicationContext, type INestMicroservice, Module, type Type } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { type GrpcOptions, Transport } from '@nestjs/microservices';
import { Log } from '../app/log.js';
import { CommandPipeline, QueryPipeline } from '../app/pipeline.js';
import { Translator } from '../app/translator.js';
import { Callers } from '../ports/grpc/callers.js';
import { StatusFilter } from '../ports/grpc/status.filter.js';
import { TrainerService } from '../ports/grpc/trainer.service.js';
import { UsersService } from '../ports/grpc/users.service.js';
import { RateLimiter } from '../ports/rate-limiter.js';
import { NEST_OPTIONS } from './app-context.js';

const PACKAGES = ['users', 'trainer'];
const MAX_MESSAGE_BYTES = 256 * 1024;

@Module({ controllers: [UsersService, TrainerService], providers: [Callers] })
class GrpcModule {}

/** Serves on the buses and the rate limiter of `app`, so a key has one allowance over both ports. */
export async function startGrpc(
  app: INestApplicationContext,
  host: string,
  port: number,
  graceMs: number,
): Promise<INestMicroservice> {
  // The library would print a line of its own, which is not JSON, about what is reported here anyway.
  if (!process.env.GRPC_VERBOSITY) setLogVerbosity(logVerbosity.NONE);
  const borrowed: Type<unknown>[] = [CommandPipeline, QueryPipeline, RateLimiter];
  const grpc = await NestFactory.createMicroservice<GrpcOptions>(
    {
      module: GrpcModule,
      providers: borrowed.map((provide) => ({ provide, useValue: app.get<unknown>(provide) })),
    },
    {
      ...NEST_OPTIONS,
      transport: Transport.GRPC,
      options: {
        url: `${isIPv6(host) ? `[${host}]` : host}:${port}`,
        package: PACKAGES,
        protoPath: PACKAGES.map((name) =>
          fileURLToPath(new URL(`../../proto/${name}.proto`, import.meta.url)),
        ),
        loader: { longs: String, defaults: true },
        maxReceiveMessageLength: MAX_MESSAGE_BYTES,
        gracefulShutdown: true,
        gracePeriod: graceMs,
      },
    },
  );
  grpc.useGlobalFilters(new StatusFilter(app.get(Log), app.get(Translator)));
  await grpc.listen();
  return grpc;
}
