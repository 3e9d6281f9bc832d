import { createHash } from 'node:crypto';
import pg from 'pg';
import type { Statement } from '../sql/statements.js';
import { storeUnavailable } from '../store/store.js';

const POOL_SIZE = 10;
const IDLE_MS = 60_000;
export const TIMEOUT_MS = 4000;

/** The server went away, or closed this connection. Another connection may well work. */
class ConnectionLost extends Error {}

const statementNames = new Map<string, string>();

/** Made from the text, so that a name stands for the same statement in every process and every release. */
function nameOf(sql: string): string {
  let name = statementNames.get(sql);
  if (!name) {
    name = `spotter_${createHash('sha256').update(sql).digest('base64url')}`;
    statementNames.set(sql, name);
  }
  return name;
}

/**
 * A connection on loan from the pool. Queries that are sent without waiting share one round trip.
 * Behind a pooler each transaction may run in another session, so no setting or lock may outlast one.
 */
export class PostgresConnection {
  #ownsSession = false;

  private constructor(private readonly client: pg.PoolClient) {}

  /** A pooler greets its clients with a process id of its own making, which is not that of the session. */
  static async over(client: pg.PoolClient): Promise<PostgresConnection> {
    const connection = new PostgresConnection(client);
    const session = await connection.within(TIMEOUT_MS, connection.execute('select pg_backend_pid()'));
    connection.#ownsSession = 'processID' in client && client.processID === session;
    return connection;
  }

  /** Gives rows as arrays of values. The statement stays prepared only in a session that nobody shares. */
  run({ sql, parameters }: Statement): Promise<pg.QueryArrayResult<unknown[]>> {
    const name = this.#ownsSession ? nameOf(sql) : undefined;
    return this.client
      .query<unknown[]>({ name, text: sql, values: parameters, rowMode: 'array' })
      .catch(fail);
  }

  /** One or more statements without parameters. Of a single one, gives the first value. */
  async execute(text: string): Promise<unknown> {
    const result = await this.client.query<unknown[]>({ text, rowMode: 'array' }).catch(fail);
    return Array.isArray(result) ? undefined : result.rows[0]?.[0];
  }

  /** A server that hangs enforces no time-out of its own, so the connection is cut from this side. */
  async within<T>(milliseconds: number, task: Promise<T>): Promise<T> {
    let late = false;
    const timer = setTimeout(() => {
      late = true;
      this.client.connection.stream.destroy();
    }, milliseconds);
    try {
      return await task;
    } catch (error) {
      throw late
        ? storeUnavailable(new Error(`no answer in ${milliseconds} ms`), 'error.store.noAnswer')
        : error;
    } finally {
      clearTimeout(timer);
    }
  }
}

export class PostgresPool {
  readonly #pool: pg.Pool;
  readonly #connections = new WeakMap<pg.PoolClient, PostgresConnection>();

  constructor(url: string) {
    // Parsed by the driver, a JSON null could not be told from a column with no value.
    const types = new pg.TypeOverrides();
    types.setTypeParser(pg.types.builtins.JSON, String);
    this.#pool = new pg.Pool({
      types,
      connectionString: url,
      fallback_application_name: 'spotter',
      pipeline: true,
      max: POOL_SIZE,
      connectionTimeoutMillis: TIMEOUT_MS,
      idleTimeoutMillis: IDLE_MS,
      keepAlive: true,
    });
    // Unheard, these would end the process. The pool drops the connection, and a query on it fails by itself.
    this.#pool.on('error', () => undefined);
    this.#pool.on('connect', (client) => client.on('error', () => undefined));
  }

  /** A connection whose task failed is closed, which also rolls back what it had begun. */
  async lend<T>(task: (connection: PostgresConnection) => Promise<T>): Promise<T> {
    let client: pg.PoolClient;
    try {
      client = await this.#pool.connect();
    } catch (error) {
      throw storeUnavailable(reasonOf(error));
    }
    try {
      let connection = this.#connections.get(client);
      if (!connection) this.#connections.set(client, (connection = await PostgresConnection.over(client)));
      const result = await task(connection);
      client.release();
      return result;
    } catch (error) {
      client.release(true);
      throw error;
    }
  }

  /** Runs `task` again while it throws `ConnectionLost`: after a fail-over, every idle connection is dead. */
  async lendUntilLive<T>(task: (connection: PostgresConnection) => Promise<T>): Promise<T> {
    for (let lost = 0; ; lost++) {
      try {
        return await this.lend(task);
      } catch (error) {
        if (!(error instanceof ConnectionLost) || lost === POOL_SIZE) throw givenUp(error);
      }
    }
  }

  close(): Promise<void> {
    return this.#pool.end();
  }
}

/** For where a lost connection must not lead to another try. */
export function givenUp(error: unknown): unknown {
  return error instanceof ConnectionLost ? storeUnavailable(error) : error;
}

/** A duplicate in a unique index, a serialization failure or a deadlock: another commit got there first. */
export function isLostRace(error: unknown): boolean {
  return error instanceof pg.DatabaseError && /^(23505|40001|40P01)$/.test(error.code ?? '');
}

/** Sorts a failed query by its SQLSTATE. What is not the server's trouble is a fault of ours, and stays as it is. */
function fail(error: unknown): never {
  if (!(error instanceof pg.DatabaseError) || /^(08|57P|25P03)/.test(error.code ?? '')) {
    throw new ConnectionLost(reasonOf(error).message);
  }
  // It quotes the failing row, which may hold a password hash, and the error is going to be logged.
  error.detail = undefined;
  const code = error.code ?? '';
  if (code === '53100') throw storeUnavailable(error, 'error.store.diskFull');
  if (code === '25006') throw storeUnavailable(error, 'error.store.readOnly');
  if (code === '55P03') throw storeUnavailable(error, 'error.store.locked');
  throw /^(53|57|58)/.test(code) ? storeUnavailable(error) : error;
}

/** The words and the code alone, since a driver's error may carry the connection string with its password. */
function reasonOf(error: unknown): Error {
  const { message, code } = error as NodeJS.ErrnoException;
  return Object.assign(new Error(message || code), { code });
}
