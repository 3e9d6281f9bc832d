import { creditsOf, type Reversal } from '../../billing/funding.js';
import type { Announcement, PartInDate } from './events.js';
import { type ClassState, isRearranged } from './state.js';

export interface ChangedDate {
  readonly before: ClassState;
  readonly after: ClassState;
  /** Of those who are busy at the new time. */
  readonly lostSeats: readonly { readonly reversal: Reversal }[];
}

/** Nothing, if no date has changed in a way that is worth a mail. Someone promoted meanwhile is told of their booking. */
export function announcementOf(changed: readonly ChangedDate[]): Announcement | undefined {
  const dates = changed.filter(({ before, after }) => isRearranged(before, after));
  if (dates.length === 0) return undefined;
  const people = new Map<string, PartInDate[]>();
  dates.forEach(({ before, after, lostSeats }, date) => {
    const add = (userUuid: string, part: Omit<PartInDate, 'date'>): void => {
      people.set(userUuid, [...(people.get(userUuid) ?? []), { date, ...part }]);
    };
    add(after.trainerUuid, { as: 'trainer' });
    if (before.trainerUuid !== after.trainerUuid) add(before.trainerUuid, { as: 'former-trainer' });
    for (const { userUuid, trainingUuid } of before.seats) {
      const lost = lostSeats.find(({ reversal }) => reversal.trainingUuid === trainingUuid)?.reversal;
      const creditsBack = lost && creditsOf(lost.funding) + lost.bonus;
      add(userUuid, { as: lost ? 'lost-seat' : 'attendee', trainingUuid, creditsBack });
    }
    for (const userUuid of after.waitlist) add(userUuid, { as: 'waiting' });
  });
  return {
    dates: dates.map(({ before }) => ({ classUuid: before.uuid, previousTime: before.time })),
    people: [...people].map(([userUuid, parts]) => ({ userUuid, parts })),
  };
}
