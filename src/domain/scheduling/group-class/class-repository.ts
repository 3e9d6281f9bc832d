import type { Instant } from '../../time/instant.js';
import type { Span } from '../../time/span.js';
import type { GroupClass } from './group-class.js';
import type { ClassState } from './state.js';

/** Everyone may see a class, so who may change it is for its verbs to say. */
export interface ClassRepository {
  add(groupClass: GroupClass): void;
  get(uuid: string): Promise<ClassState>;
  update<T>(uuid: string, change: (groupClass: GroupClass) => T | Promise<T>): Promise<T>;
  /** For a change that has to see all of them at once. */
  updateAll<T>(uuids: readonly string[], change: (classes: GroupClass[]) => Promise<T>): Promise<T>;
  /** A room's scheduled classes that are still to come. */
  upcomingIn(roomUuid: string): Promise<ClassState[]>;
  /** The dates of a weekly class or a timetable entry from `since` on, canceled ones too. */
  ofSeries(seriesUuid: string, since?: Instant): Promise<ClassState[]>;
  /** A trainer's scheduled classes, by time. A change that would alter the answer is a conflict. */
  scheduled(trainerUuid: string, starting: Span, limit?: number): Promise<ClassState[]>;
  /** The dates of a weekly class from `first` on that are still scheduled. */
  following(first: ClassState): Promise<ClassState[]>;
  /** The uuids of the classes still to come whose waitlist this person has joined, and may have left since. */
  awaitedBy(userUuid: string): Promise<string[]>;
}
