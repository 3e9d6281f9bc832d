import type { Span } from '../../time/span.js';
import type { Side } from '../side.js';

export interface TrainingSearch {
  readonly personUuid: string;
  readonly side: Side;
  readonly starting: Span;
  readonly typeUuid?: string;
  /** Left out only where `starting` is short. */
  readonly limit?: number;
}
