import type { DeliveryTarget } from '../../../domain/messaging/delivery/delivery.js';

export interface NewWork {
  readonly hasEvents: boolean;
  readonly recipients: readonly DeliveryTarget[];
}

/** Tells this process's worker what a commit has left for it, so that it need not wait for its next poll. */
export abstract class WorkSignal {
  /** There is one listener at a time. */
  abstract listen(listener: ((work: NewWork) => void) | undefined): void;
}
