import type { INestApplicationContext } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { CommandPipeline, QueryPipeline } from '../app/pipeline.js';
import { PublicUrl } from '../app/public-url.js';
import { OpenStudio } from '../app/scheduling/training-types/open-studio.command.js';
import type { Buses } from '../ports/buses.js';
import { AppModule } from './app.module.js';
import type { AppDependencies } from './modules/app-dependencies.js';
import type { Settings } from './settings/settings.js';

/** Nest's own lines are not JSON, and a failure to start should reach the command line, not abort the process. */
export const NEST_OPTIONS = { logger: false, abortOnError: false } as const;

export function publicUrlOf({ publicUrl, host }: Settings, port: () => number): PublicUrl {
  const reachable =
    host === '0.0.0.0' || host === '::' ? 'localhost' : host.includes(':') ? `[${host}]` : host;
  return new PublicUrl(() => publicUrl ?? `http://${reachable}:${port()}`);
}

export async function readyBuses(app: INestApplicationContext): Promise<Buses> {
  const buses = { commands: app.get(CommandPipeline), queries: app.get(QueryPipeline) };
  await buses.commands.execute(new OpenStudio());
  return buses;
}

/** Runs `task` on the use cases alone, with no server. */
export async function withAppContext<T>(
  dependencies: AppDependencies,
  task: (buses: Buses) => Promise<T>,
): Promise<T> {
  const publicUrl = publicUrlOf(dependencies.settings, () => dependencies.settings.port);
  const app = await NestFactory.createApplicationContext(
    AppModule.with(dependencies, publicUrl),
    NEST_OPTIONS,
  );
  try {
    return await task(await readyBuses(app));
  } finally {
    await app.close();
  }
}
