import type { StudioState } from '../../domain/studio/studio.js';

export abstract class StudioReadModel {
  abstract settings(): Promise<StudioState>;
}
