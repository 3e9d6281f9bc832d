import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { DestinationStream } from 'pino';
import { backUp } from '../adapters/backup/back-up.js';
import { CheckedBackup } from '../adapters/backup/restore.js';
import { assertWhole } from '../adapters/backup/unfinished-restore.js';
import { IcuTranslator } from '../adapters/icu-translator.js';
import { forgetProgress } from '../adapters/store/schema/migrate-rows.js';
import { FORMAT_VERSION, type Store } from '../adapters/store/store.js';
import { SystemClock } from '../adapters/system-clock.js';
import type { Installation, RunningServer } from '../ports/cli/installation.js';
import { withAppContext } from './app-context.js';
import { commandLogStream, createLog, serverLogStream } from './create-log.js';
import { keepingHeapSmall, tuneHeapForServing } from './heap.js';
import type { AppDependencies } from './modules/app-dependencies.js';
import { openMigratedStore } from './open-store.js';
import { loadDotEnv } from './settings/environment.js';
import { readSettings, type Settings } from './settings/settings.js';

const { version } = JSON.parse(readFileSync(new URL('../../package.json', import.meta.url), 'utf8')) as {
  version: string;
};

/** This machine's Spotter, as its environment describes it. */
export const installation: Installation = {
  version,
  translator: new IcuTranslator(),

  async migrate({ repeat }) {
    if (repeat) await withStore((store) => assertWhole(store).then(() => forgetProgress(store)));
    const { store, from, rowsMigrated } = await openMigratedStore(currentSettings().database, tellOperator);
    await store.close();
    return { from, to: FORMAT_VERSION, rowsMigrated };
  },

  backUp: (file) => withStore((store) => backUp(store, file, new SystemClock().now())),

  async restore(file) {
    const backup = await CheckedBackup.at(file);
    return withStore((store) => backup.restoreInto(store, tellOperator));
  },

  async use(task) {
    const dependencies = await assemble(currentSettings(), commandLogStream());
    try {
      return await withAppContext(dependencies, task);
    } finally {
      await dependencies.store.close();
    }
  },

  async serve() {
    const dependencies = await assemble(currentSettings(), serverLogStream());
    return serveThen(
      () => start(dependencies),
      () => dependencies.store.close(),
    );
  },

  async serveThrowAway(fill) {
    // Only where to listen is taken over: a demo must never reach a real store, mail server or Stripe.
    const { host, port, grpcPort, publicUrl, logLevel, rateLimit } = currentSettings();
    const folder = mkdtempSync(join(tmpdir(), 'spotter-demo-'));
    const own = readSettings({ SPOTTER_DATABASE: `sqlite:${join(folder, 'demo.db')}` });
    const { PretendGateway } = await import('../adapters/payments/pretend-gateway.js');
    const dependencies = {
      ...(await assemble(
        { ...own, host, port, grpcPort, publicUrl, logLevel, rateLimit },
        serverLogStream(),
      )),
      pretendPayments: new PretendGateway(),
    };
    return serveThen(
      async () => {
        let now = dependencies.clock.now();
        await withAppContext({ ...dependencies, clock: { now: () => now } }, (buses) =>
          fill(buses, (to) => (now = to)),
        );
        return start(dependencies);
      },
      async () => {
        await dependencies.store.close();
        rmSync(folder, { recursive: true, force: true });
      },
    );
  },
};

function currentSettings(): Settings {
  loadDotEnv();
  return readSettings(process.env);
}

/** A command's standard output is its result, which may be piped on. */
const tellOperator = (note: string): void => console.error(note);

async function withStore<T>(task: (store: Store) => Promise<T>): Promise<T> {
  const { store } = await openMigratedStore(currentSettings().database, tellOperator);
  try {
    return await task(store);
  } finally {
    await store.close();
  }
}

async function assemble(settings: Settings, logStream: DestinationStream): Promise<AppDependencies> {
  const log = createLog(settings.logLevel, logStream);
  const { store } = await openMigratedStore(settings.database, (note) => log.warn({}, note));
  await assertWhole(store).catch(async (error: unknown) => {
    await store.close();
    throw error;
  });
  return { settings, store, clock: new SystemClock(), log };
}

/** The other commands start faster without the HTTP server's code. */
async function start(dependencies: AppDependencies): Promise<RunningServer> {
  tuneHeapForServing();
  const server = await keepingHeapSmall(async () => (await import('./server.js')).startServer(dependencies));
  server.worker.start();
  return server;
}

/** `cleanUp` runs when the server stops, or fails to start. */
async function serveThen(
  begin: () => Promise<RunningServer>,
  cleanUp: () => Promise<void>,
): Promise<RunningServer> {
  try {
    const server = await begin();
    return { ...server, stop: () => server.stop().finally(cleanUp) };
  } catch (error) {
    await cleanUp();
    throw error;
  }
}
