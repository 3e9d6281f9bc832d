import type { StudioSettings } from '../../domain/studio/studio.js';

export abstract class StudioReadModel {
  abstract settings(): Promise<StudioSettings>;
}
