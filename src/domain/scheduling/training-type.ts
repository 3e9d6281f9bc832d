import { conflict, invalidField } from '../errors.js';
import { validCount, validName } from '../limits.js';
import { type Changes, patch } from '../patch.js';

export interface TrainingTypeState {
  readonly uuid: string;
  readonly name: string;
  readonly durationMinutes: number;
  /** How long the trainer is kept free afterwards. */
  readonly bufferMinutes: number;
  readonly credits: number;
  readonly active: boolean;
  /** It needs one of these, and takes the first that is free. Absent if it needs none. */
  readonly roomUuids?: readonly string[];
}

export type TrainingTypeEvent =
  | { readonly type: 'training-type.created'; readonly data: { typeUuid: string } }
  | {
      readonly type: 'training-type.changed';
      readonly data: { typeUuid: string; fields: readonly string[] };
    };

export type TrainingTypeChanges = Changes<Omit<TrainingTypeState, 'uuid'>>;
export type NewTrainingType = TrainingTypeChanges & Pick<TrainingTypeState, 'name' | 'durationMinutes'>;

export const MAX_ROOMS_OF_TYPE = 20;

export const TYPE_BOUNDS = {
  durationMinutes: { minimum: 1, maximum: 1440 },
  bufferMinutes: { minimum: 0, maximum: 240 },
  credits: { minimum: 0, maximum: 10_000 },
} as const;

/** Every studio starts with this type. Its uuid sorts before any that is made later. */
export const DEFAULT_TYPE: TrainingTypeState = {
  uuid: '00000000-0000-4000-8000-000000000001',
  name: 'Personal training',
  durationMinutes: 60,
  bufferMinutes: 0,
  credits: 1,
  active: true,
};

/** What can be booked. A type is retired, never deleted, because past trainings refer to it. */
export class TrainingType {
  #state: TrainingTypeState;
  readonly #events: TrainingTypeEvent[] = [];

  private constructor(state: TrainingTypeState) {
    this.#state = state;
  }

  static add(uuid: string, details: NewTrainingType): TrainingType {
    const type = new TrainingType(
      validType(patch<TrainingTypeState>({ ...DEFAULT_TYPE, uuid }, details).next),
    );
    type.#events.push({ type: 'training-type.created', data: { typeUuid: uuid } });
    return type;
  }

  static restore(state: TrainingTypeState): TrainingType {
    return new TrainingType(state);
  }

  get state(): TrainingTypeState {
    return this.#state;
  }

  get events(): readonly TrainingTypeEvent[] {
    return this.#events;
  }

  change(changes: TrainingTypeChanges): void {
    const { next, fields } = patch<TrainingTypeState>(this.#state, changes);
    if (fields.length === 0) return;
    this.#state = validType(next);
    this.#events.push({ type: 'training-type.changed', data: { typeUuid: next.uuid, fields } });
  }
}

export function bookableType(type: TrainingTypeState): TrainingTypeState {
  if (!type.active) throw conflict('training-type-retired', 'error.booking.typeRetired');
  return type;
}

function validType(type: TrainingTypeState): TrainingTypeState {
  for (const [field, bounds] of Object.entries(TYPE_BOUNDS)) {
    validCount(field, type[field as keyof typeof TYPE_BOUNDS], bounds);
  }
  const roomUuids = [...new Set(type.roomUuids)];
  if (roomUuids.length > MAX_ROOMS_OF_TYPE)
    throw invalidField('error.room.tooMany', { field: 'roomUuids', maximum: MAX_ROOMS_OF_TYPE });
  return {
    ...type,
    name: validName('name', type.name),
    roomUuids: roomUuids.length > 0 ? roomUuids : undefined,
  };
}

export interface TrainingTypeRepository {
  add(type: TrainingType): void;
  addIfMissing(type: TrainingType): Promise<void>;
  /** Without a uuid, the default: the oldest type that is not retired. */
  get(uuid: string | undefined): Promise<TrainingTypeState>;
  update(uuid: string, change: (type: TrainingType) => void): Promise<void>;
}
