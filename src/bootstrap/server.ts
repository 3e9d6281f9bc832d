import type { AddressInfo } from 'node:net';
import { type INestMicroservice, Module } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import type { NestFastifyApplication } from '@nestjs/platform-fastify';
import { IcuTranslator } from '../adapters/icu-translator.js';
import { PublicUrl } from '../app/public-url.js';
import { ExtendTimetable } from '../app/scheduling/timetable/extend-timetable.command.js';
import { Translator } from '../app/translator.js';
import type { OperatorError } from '../domain/errors.js';
import type { RunningServer } from '../ports/cli/installation.js';
import { HttpSettings } from '../ports/http/http-settings.js';
import { CallerGuard } from '../ports/http/identity/caller.guard.js';
import { SessionCookie } from '../ports/http/identity/session-cookie.js';
import { CONTROLLERS } from '../ports/http/server/controllers.js';
import { configureHttp, drain, httpAdapter } from '../ports/http/server/http-server.js';
import { RateLimiter } from '../ports/rate-limiter.js';
import { Worker } from '../ports/worker/worker.js';
import { NEST_OPTIONS, publicUrlOf, readyBuses } from './app-context.js';
import { AppModule } from './app.module.js';
import type { AppDependencies } from './modules/app-dependencies.js';
import { badSetting } from './settings/environment.js';

@Module({ controllers: CONTROLLERS, providers: [CallerGuard, SessionCookie, Worker] })
class ServerModule {}

export async function createHttpApp(dependencies: AppDependencies): Promise<NestFastifyApplication> {
  const { settings, clock, log, pretendPayments } = dependencies;
  const adapter = httpAdapter(settings, log, new IcuTranslator());
  const port = (): number =>
    settings.port || ((adapter.getHttpServer().address() as AddressInfo | null)?.port ?? 0);
  const app = await NestFactory.create<NestFastifyApplication>(
    {
      module: ServerModule,
      imports: [AppModule.with(dependencies, publicUrlOf(settings, port))],
      providers: [
        { provide: HttpSettings, useValue: settings },
        { provide: RateLimiter, useValue: new RateLimiter(clock, settings.rateLimit) },
      ],
    },
    adapter,
    { ...NEST_OPTIONS, bodyParser: false },
  );
  await configureHttp(app);
  if (pretendPayments) {
    const { servePretendPage } = await import('../ports/http/billing/pretend-page.js');
    servePretendPage(app.getHttpAdapter().getInstance(), pretendPayments, app.get(Translator));
  }
  return app.init();
}

/** The worker is the caller's to start, and the store stays the caller's to close. */
export async function startServer(dependencies: AppDependencies): Promise<RunningServer> {
  const { host, port, grpcPort, shutdownGraceMs } = dependencies.settings;
  const app = await createHttpApp(dependencies);
  const buses = await readyBuses(app);
  // After weeks of downtime, slots would otherwise be offered where the timetable's next dates belong.
  await buses.commands.execute(new ExtendTimetable()).catch((error: unknown) => {
    // A store that takes no writes can still be read, and the worker tries again.
    dependencies.log.warn({ job: 'extend timetable', err: error }, 'job interrupted');
  });
  const grpc = grpcPort === undefined ? undefined : await serveGrpc(app, host, grpcPort, shutdownGraceMs);
  await app.listen(port, host).catch(async (error: unknown) => {
    await grpc?.close();
    throw cannotListen(error, host, port, 'PORT');
  });

  const worker = app.get(Worker);
  const stop = async (): Promise<void> => {
    await Promise.all([drain(app, shutdownGraceMs), grpc?.close(), worker.stop()]);
    await app.close();
  };
  return {
    ...buses,
    worker,
    url: app.get(PublicUrl).base,
    localUrl: await app.getUrl(),
    shutdownGraceMs,
    stop,
  };
}

async function serveGrpc(
  app: NestFastifyApplication,
  host: string,
  port: number,
  graceMs: number,
): Promise<INestMicroservice> {
  const { startGrpc } = await import('./grpc-server.js');
  return startGrpc(app, host, port, graceMs).catch((error: unknown) => {
    throw cannotListen(error, host, port, 'SPOTTER_GRPC_PORT');
  });
}

function cannotListen(error: unknown, host: string, port: number, variable: string): OperatorError {
  // The gRPC library keeps the system's code only in its message.
  const { message } = error as Error;
  if (message.includes('EADDRINUSE')) {
    return badSetting(
      `Port ${port} on ${host} is already in use. Stop what holds it, or set ${variable} to another.`,
    );
  }
  return badSetting(`Cannot listen on ${host}, port ${port} (${message}). Check HOST and ${variable}.`);
}
