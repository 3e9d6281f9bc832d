import type { Readable } from 'node:stream';
import { credentials, status } from '@grpc/grpc-js';
import { v1 } from 'firebase-admin/firestore';
import { storeUnavailable, VersionConflict } from '../store/store.js';

type Client = InstanceType<typeof v1.FirestoreClient>;
type Present<T> = NonNullable<T>;
type GetRequest = Present<Parameters<Client['batchGetDocuments']>[0]>;

export type StructuredQuery = Present<Present<Parameters<Client['runQuery']>[0]>['structuredQuery']>;
export type DocumentWrite = Present<Parameters<Client['commit']>[0]['writes']>[number];
export type Document = Present<DocumentWrite['update']>;
export type Value = Present<Document['fields']>[string];
export type Timestamp = Present<GetRequest['readTime']>;

export interface FirestoreAddress {
  readonly projectId: string;
  readonly databaseId: string;
  readonly emulator?: { readonly host: string; readonly port: number };
}

interface Answer {
  readonly found?: Document;
  readonly document?: Document;
  readonly readTime?: Timestamp;
}

const TIMEOUT_MS = 10_000;
const MS_PER_DOCUMENT = 10;
const READ_TRIES = 2;
const NO_RETRY = { retry: null, retryRequestOptions: { retries: 0, noResponseRetries: 0 } };

/** A precondition failed, or the commit lost its locks to another. Either way nothing was written. */
const LOST_RACE = [status.ALREADY_EXISTS, status.FAILED_PRECONDITION, status.NOT_FOUND, status.ABORTED];
const PASSING = [status.UNAVAILABLE, status.INTERNAL, status.ABORTED];

/**
 * Firestore's three calls, on the SDK's lower level. Its `WriteBatch` sends a commit again when the answer
 * is lost: that fails its own preconditions, would pass for a conflict, and would run the command twice.
 */
export class FirestoreApi {
  /** Documents read and written so far, counted as Google bills them. */
  readonly usage = { reads: 0, writes: 0 };
  /** What the names of all documents start with. */
  readonly root: string;
  readonly #database: string;
  readonly #client: Client;
  readonly #headers: Record<string, string>;

  constructor({ projectId, databaseId, emulator }: FirestoreAddress) {
    this.#database = `projects/${projectId}/databases/${databaseId}`;
    this.root = `${this.#database}/documents`;
    this.#headers = {
      'google-cloud-resource-prefix': this.#database,
      ...(emulator && { authorization: 'Bearer owner' }),
    };
    this.#client = new v1.FirestoreClient({
      projectId,
      'grpc.max_reconnect_backoff_ms': 2000,
      ...(emulator && {
        servicePath: emulator.host,
        port: emulator.port,
        sslCreds: credentials.createInsecure(),
        // Without it, the client looks for Google's credentials only to learn this.
        clientOptions: { universeDomain: 'googleapis.com' },
      }),
    });
  }

  /** The documents that exist, in any order, and the moment at which they were read. */
  async get(
    names: string[],
    fieldPaths: string[],
    readTime?: Timestamp,
  ): Promise<{ found: Document[]; readTime?: Timestamp }> {
    const request = { database: this.#database, documents: names, mask: { fieldPaths }, readTime };
    const answers = await this.#read(() =>
      this.#client.batchGetDocuments(request, this.#options(names.length)),
    );
    this.usage.reads += names.length;
    return { found: answers.flatMap(({ found }) => found ?? []), readTime: answers[0]?.readTime };
  }

  async query(structuredQuery: StructuredQuery, readTime?: Timestamp): Promise<Document[]> {
    const request = { parent: this.root, structuredQuery, readTime };
    const answers = await this.#read(() => this.#client.runQuery(request, this.#options(0)));
    const documents = answers.flatMap(({ document }) => document ?? []);
    this.usage.reads += Math.max(documents.length, 1);
    return documents;
  }

  async commit(writes: DocumentWrite[]): Promise<void> {
    try {
      await this.#client.initialize();
      await this.#client.commit({ database: this.#database, writes }, this.#options(writes.length));
      this.usage.writes += writes.length;
    } catch (error) {
      throw LOST_RACE.includes(codeOf(error)) ? new VersionConflict() : explained(error);
    }
  }

  async close(): Promise<void> {
    // This fails only for a client that never had credentials, which was reported when it was first used.
    await this.#client.close().catch(() => undefined);
  }

  async #read(call: () => Readable): Promise<Answer[]> {
    for (let tries = 1; ; tries++) {
      try {
        // Awaited here, or missing credentials would be an unhandled rejection inside the call.
        await this.#client.initialize();
        return await collect(call());
      } catch (error) {
        if (tries === READ_TRIES || !PASSING.includes(codeOf(error))) throw explained(error);
      }
    }
  }

  #options(documents: number): Parameters<Client['runQuery']>[1] {
    return {
      ...NO_RETRY,
      timeout: TIMEOUT_MS + documents * MS_PER_DOCUMENT,
      otherArgs: { headers: this.#headers },
    };
  }
}

function collect(stream: Readable): Promise<Answer[]> {
  const answers: Answer[] = [];
  return new Promise((resolve, reject) => {
    stream.on('data', (answer: Answer) => answers.push(answer));
    stream.on('error', reject);
    stream.on('end', () => resolve(answers));
  });
}

function codeOf(error: unknown): status {
  return (error as { code?: status }).code ?? status.UNKNOWN;
}

/** A request that Firestore finds malformed is a fault of ours, and stays as it is. */
function explained(error: unknown): unknown {
  switch (codeOf(error)) {
    case status.INVALID_ARGUMENT:
      return error;
    case status.FAILED_PRECONDITION:
      return storeUnavailable(error, 'error.store.notReady');
    case status.RESOURCE_EXHAUSTED:
      return storeUnavailable(error, 'error.store.overQuota');
    case status.PERMISSION_DENIED:
    case status.UNAUTHENTICATED:
      return storeUnavailable(error, 'error.store.credentialsRefused');
    default:
      return storeUnavailable(error);
  }
}
