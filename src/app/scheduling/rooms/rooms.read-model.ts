import type { RoomState } from '../../../domain/scheduling/room.js';
import type { Page, ValidPageRequest } from '../../paging.js';

export abstract class RoomsReadModel {
  /** Oldest first. */
  abstract list(page: ValidPageRequest): Promise<Page<RoomState>>;
  /** Those of `uuids` that are not retired. */
  abstract active(uuids: readonly string[]): Promise<RoomState[]>;
}
