import { Command, CommandHandler, type ICommandHandler } from '@nestjs/cqrs';
import { type Actor, assertRunsCalendarOf, assertStaff } from '../../../domain/actor.js';
import { whichTrainer } from '../../../domain/scheduling/default-trainer.js';
import { type ClassDetails, classDetails } from '../../../domain/scheduling/group-class/class-type.js';
import { GroupClass } from '../../../domain/scheduling/group-class/group-class.js';
import { refusalFor } from '../../../domain/scheduling/group-class/obstacle.js';
import {
  assertDatesAvailable,
  type WeeklyDate,
  weeklyDates,
} from '../../../domain/scheduling/training/weekly.js';
import type { Instant } from '../../../domain/time/instant.js';
import { TimeZone } from '../../../domain/time/time-zone.js';
import { newUuid } from '../../new-uuid.js';
import type { Repeat } from '../booking/free-weeks.js';
import { placeClasses } from '../booking/place-classes.js';
import { CalendarReadModel } from '../calendar/calendar.read-model.js';
import { type SchedulingTransaction, SchedulingUnitOfWork } from '../scheduling.unit-of-work.js';

export interface ClassForm extends Partial<ClassDetails>, Partial<Repeat> {
  readonly time: Instant;
  /** Gives the details that are left out. */
  readonly classTypeUuid?: string;
  readonly trainerUuid?: string;
  readonly roomUuid?: string;
}

export interface ScheduledClass {
  /** The first date's. */
  readonly uuid: string;
  readonly classUuids: readonly string[];
}

/** Once or weekly, at any future time at which its trainer and its room are free, open hours or not. */
export class ScheduleClass extends Command<ScheduledClass> {
  constructor(
    readonly actor: Actor,
    readonly form: ClassForm,
  ) {
    super();
  }
}

@CommandHandler(ScheduleClass)
export class ScheduleClassHandler implements ICommandHandler<ScheduleClass> {
  constructor(
    private readonly unitOfWork: SchedulingUnitOfWork,
    private readonly calendars: CalendarReadModel,
  ) {}

  async execute({ actor, form }: ScheduleClass): Promise<ScheduledClass> {
    assertStaff(actor, 'error.forbidden.scheduleClass');
    const trainerUuid = await whichTrainer(actor, form.trainerUuid, this.calendars);
    assertRunsCalendarOf(actor, trainerUuid);
    const { weeks = 1, skipUnavailable = false, classTypeUuid, roomUuid } = form;
    const seriesUuid = weeks === 1 ? undefined : newUuid();

    return this.unitOfWork.run({ actor, lock: trainerUuid }, async (transaction) => {
      const { users, classTypes, schedules, classes, now } = transaction;
      await users.getTrainer(trainerUuid);
      const details = classDetails(
        form,
        classTypeUuid === undefined ? undefined : await classTypes.get(classTypeUuid),
      );
      const zone = TimeZone.named((await schedules.get(trainerUuid)).timeZone);
      const wanted = weeks === 1 ? [{ date: '', time: form.time }] : weeklyDates(form.time, weeks, zone);
      const planned = wanted.map((date): WeeklyDate & { groupClass: GroupClass } => ({
        ...date,
        groupClass: GroupClass.schedule(
          { ...details, uuid: newUuid(), time: date.time, trainerUuid, roomUuid, classTypeUuid, seriesUuid },
          now,
        ),
      }));

      const placed = await placeDates(transaction, planned);
      if (weeks === 1 && placed[0]?.obstacle) throw placed[0].obstacle;
      assertDatesAvailable(placed, skipUnavailable);
      const dates = placed.filter(({ obstacle }) => !obstacle).map(({ groupClass }) => groupClass);
      for (const groupClass of dates) classes.add(groupClass);
      const classUuids = dates.map(({ state }) => state.uuid);
      return { uuid: classUuids[0] as string, classUuids };
    });
  }
}

async function placeDates<T extends WeeklyDate & { groupClass: GroupClass }>(
  transaction: SchedulingTransaction,
  dates: readonly T[],
): Promise<T[]> {
  const possible = dates.filter(({ obstacle }) => !obstacle);
  const obstacles = await placeClasses(
    transaction,
    possible.map(({ groupClass }) => groupClass.state),
  );
  return dates.map((date) => {
    const obstacle = obstacles[possible.indexOf(date)];
    return obstacle ? { ...date, obstacle: refusalFor(obstacle) } : date;
  });
}
