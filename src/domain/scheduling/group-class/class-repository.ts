import type { Span } from '../../time/span.js';
import type { GroupClass } from './group-class.js';
import type { ClassState } from './state.js';

/** Everyone may see a class, so who may change it is for its verbs to say. */
export interface ClassRepository {
  add(groupClass: GroupClass): void;
  get(uuid: string): Promise<ClassState>;
  update<T>(uuid: string, change: (groupClass: GroupClass) => T | Promise<T>): Promise<T>;
  /** A trainer's scheduled classes, by time. A change that would alter the answer is a conflict. */
  scheduled(trainerUuid: string, starting: Span, limit?: number): Promise<ClassState[]>;
  /** The dates of a weekly class from `first` on that are still scheduled. */
  following(first: ClassState): Promise<ClassState[]>;
  /** The uuids of the classes still to come whose waitlist this person has joined, and may have left since. */
  awaitedBy(userUuid: string): Promise<string[]>;
}
