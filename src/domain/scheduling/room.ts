import { conflict } from '../errors.js';
import { validCount, validName } from '../limits.js';
import { type Changes, patch } from '../patch.js';
import type { Instant } from '../time/instant.js';
import { listed, type ListedTraining } from './listed-training.js';

export const ROOM_CAPACITY_BOUNDS = { minimum: 1, maximum: 10_000 } as const;

export interface RoomState {
  readonly uuid: string;
  readonly name: string;
  readonly capacity?: number;
  readonly active: boolean;
  /** Classes before this may have been larger than the room is now. */
  readonly resizedAt?: Instant;
}

export type RoomChanges = Changes<Pick<RoomState, 'name' | 'capacity' | 'active'>>;
export type NewRoom = RoomChanges & Pick<RoomState, 'name'>;

export type RoomEvent =
  | { readonly type: 'room.created'; readonly data: { roomUuid: string } }
  | { readonly type: 'room.changed'; readonly data: { roomUuid: string; fields: readonly string[] } };

/** Holds one class or training at a time. It is retired, never deleted, and what is booked in it then stays. */
export class Room {
  #state: RoomState;
  readonly #events: RoomEvent[] = [];

  private constructor(state: RoomState) {
    this.#state = state;
  }

  static add(uuid: string, details: NewRoom): Room {
    const room = new Room(validRoom(patch<RoomState>({ uuid, name: '', active: true }, details).next));
    room.#events.push({ type: 'room.created', data: { roomUuid: uuid } });
    return room;
  }

  static restore(state: RoomState): Room {
    return new Room(state);
  }

  get state(): RoomState {
    return this.#state;
  }

  get events(): readonly RoomEvent[] {
    return this.#events;
  }

  /** `upcoming` are the classes still to come in it. */
  change(
    changes: RoomChanges,
    upcoming: readonly (ListedTraining & { capacity: number })[],
    now: Instant,
  ): void {
    const { next, fields } = patch<RoomState>(this.#state, changes);
    if (fields.length === 0) return;
    const room = validRoom(next);
    const tooLarge = upcoming.filter((groupClass) => !fitsIn(room, groupClass));
    if (tooLarge.length > 0) {
      throw conflict('room-too-small', 'error.room.classesTooLarge', {
        classes: tooLarge.length,
      }).withDetails(listed(tooLarge));
    }
    this.#state = { ...room, resizedAt: fields.includes('capacity') ? now : next.resizedAt };
    this.#events.push({ type: 'room.changed', data: { roomUuid: next.uuid, fields } });
  }
}

export function fitsIn({ capacity = Infinity }: RoomState, groupClass: { capacity: number }): boolean {
  return groupClass.capacity <= capacity;
}

function validRoom(room: RoomState): RoomState {
  if (room.capacity !== undefined) validCount('capacity', room.capacity, ROOM_CAPACITY_BOUNDS);
  return { ...room, name: validName('name', room.name) };
}

export interface RoomRepository {
  add(room: Room): void;
  get(uuid: string): Promise<RoomState>;
  update(uuid: string, change: (room: Room) => Promise<void>): Promise<void>;
}
