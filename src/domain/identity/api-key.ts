import { type Actor, assertAdmin } from '../actor.js';
import { forbidden, notFound } from '../errors.js';
import { validName } from '../limits.js';
import type { Instant } from '../time/instant.js';

/** Lets a program act as an admin. Only the hash of its token is kept. */
export interface ApiKeyState {
  readonly uuid: string;
  readonly name: string;
  readonly tokenHash: string;
  readonly readOnly: boolean;
  /** A revoked key is kept, so that the history can still name it. */
  readonly revoked: boolean;
  readonly createdAt: Instant;
}

export interface ApiKeyEvent {
  readonly type: 'api-key.created' | 'api-key.revoked';
  readonly data: { keyUuid: string };
}

export class ApiKey {
  #state: ApiKeyState;
  readonly #events: ApiKeyEvent[] = [];

  constructor(state: ApiKeyState) {
    this.#state = state;
  }

  static issue(details: Omit<ApiKeyState, 'revoked' | 'createdAt'>, now: Instant): ApiKey {
    const name = validName('name', details.name);
    const key = new ApiKey({ ...details, name, revoked: false, createdAt: now });
    key.#events.push({ type: 'api-key.created', data: { keyUuid: details.uuid } });
    return key;
  }

  get state(): ApiKeyState {
    return this.#state;
  }

  get events(): readonly ApiKeyEvent[] {
    return this.#events;
  }

  revoke(): void {
    if (this.#state.revoked) throw notFound('api-key');
    this.#state = { ...this.#state, revoked: true };
    this.#events.push({ type: 'api-key.revoked', data: { keyUuid: this.#state.uuid } });
  }
}

export interface ApiKeyRepository {
  add(key: ApiKey): void;
  update(uuid: string, change: (key: ApiKey) => void): Promise<void>;
}

export function actorOf({ uuid, readOnly }: Pick<ApiKeyState, 'uuid' | 'readOnly'>): Actor {
  return { kind: 'api-key', uuid, roles: ['admin'], readOnly };
}

/** A key that could make another would outlive being revoked. */
export function assertManagesKeys(actor: Actor): void {
  assertAdmin(actor, 'error.forbidden.manageApiKeys');
  if (actor.kind === 'api-key') throw forbidden('error.forbidden.manageKeysWithKey');
}
