import type { ChangedDate } from '../../../domain/scheduling/group-class/announcement.js';
import type { TrainingState } from '../../../domain/scheduling/training/state.js';
import type { Instant } from '../../../domain/time/instant.js';
import type { SchedulingTransaction } from '../scheduling.unit-of-work.js';
import {
  type CanceledTraining,
  type CancellationPreview,
  previewCancellations,
  settlementOf,
} from './cancellation-preview.js';

export interface ChangedClass extends ChangedDate {
  readonly lostSeats: readonly CanceledTraining[];
}

/** `people` are all who hold a seat or training that changes. Credits go back only for `lostSeats`. */
export interface ChangePreview extends CancellationPreview {
  readonly classes: readonly (CancellationPreview['classes'][number] & { newTime: Instant })[];
  readonly lostSeats: CancellationPreview['trainings'];
}

/** Reads off what a dry run has just changed. */
export async function previewChanges(
  transaction: SchedulingTransaction,
  {
    classes = [],
    trainings = [],
  }: { classes?: readonly ChangedClass[]; trainings?: readonly TrainingState[] },
): Promise<ChangePreview> {
  const { trainings: lostSeats, ...lost } = await previewCancellations(transaction, {
    trainings: classes.flatMap((each) => each.lostSeats),
  });
  const named = trainings.map(async ({ uuid, time, attendeeUuid }) => {
    const attendeeName = (await transaction.users.get(attendeeUuid)).state.displayName;
    return { uuid, time, attendeeUuid, attendeeName, ...settlementOf([]) };
  });
  const people = [
    ...classes.flatMap(({ before }) => before.seats.map(({ userUuid }) => userUuid)),
    ...trainings.map(({ attendeeUuid }) => attendeeUuid),
  ];
  return {
    ...lost,
    people: new Set(people).size,
    lostSeats,
    trainings: await Promise.all(named),
    classes: classes.map(({ before: { uuid, time, name, seats, waitlist }, after, lostSeats }) => ({
      uuid,
      time,
      name,
      newTime: after.time,
      seats: seats.length,
      waiting: waitlist.length,
      ...settlementOf(lostSeats),
    })),
  };
}
