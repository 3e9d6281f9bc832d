import type { Translator } from '../../app/translator.js';
import type { Buses } from '../buses.js';
import type { Worker } from '../worker/worker.js';
import type { TimeTravel } from './demo/timeline.js';

export interface RunningServer extends Buses {
  /** Where people reach it, and where it listens. A proxy makes the two differ. */
  readonly url: string;
  readonly localUrl: string;
  readonly worker: Worker;
  /** How long `stop` waits for the requests that have begun. */
  readonly shutdownGraceMs: number;
  stop(): Promise<void>;
}

export interface BackupContents {
  readonly people: number;
  readonly records: number;
}

/** What the command line works on. It is put together only when a command needs it, so `--help` always works. */
export interface Installation {
  readonly version: string;
  readonly translator: Translator;
  migrate(options: { repeat?: boolean }): Promise<{ from: number; to: number; rowsMigrated: boolean }>;
  backUp(file: string): Promise<BackupContents>;
  restore(file: string): Promise<BackupContents>;
  /** Opens the store, migrating it if need be, and closes it afterwards. */
  use<T>(task: (buses: Buses) => Promise<T>): Promise<T>;
  serve(): Promise<RunningServer>;
  /** Serves a studio that `fill` fills, and that is deleted when it stops. */
  serveThrowAway(fill: (buses: Buses, travel: TimeTravel) => Promise<void>): Promise<RunningServer>;
}
