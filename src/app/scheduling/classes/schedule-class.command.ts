import { Command, CommandHandler, type ICommandHandler } from '@nestjs/cqrs';
import { type Actor, assertRunsCalendarOf, assertStaff } from '../../../domain/actor.js';
import { personCalendar } from '../../../domain/scheduling/calendar/calendar.js';
import { whichTrainer } from '../../../domain/scheduling/default-trainer.js';
import { GroupClass, type NewClass } from '../../../domain/scheduling/group-class/group-class.js';
import { classAsReservable, type ClassState } from '../../../domain/scheduling/group-class/state.js';
import type { Instant } from '../../../domain/time/instant.js';
import { newUuid } from '../../new-uuid.js';
import { freeWeeks, type Repeat } from '../booking/free-weeks.js';
import { assertTrainerOffers } from '../booking/slot.js';
import { CalendarReadModel } from '../calendar/calendar.read-model.js';
import { type SchedulingTransaction, SchedulingUnitOfWork } from '../scheduling.unit-of-work.js';

export interface ClassForm extends Omit<NewClass, 'uuid' | 'trainerUuid' | 'seriesUuid'>, Partial<Repeat> {
  readonly trainerUuid?: string;
}

export interface ScheduledClass {
  /** The first date's. */
  readonly uuid: string;
  readonly classUuids: readonly string[];
}

/** Once or weekly, at any future time at which the trainer is free, open hours or not. */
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
    const { weeks = 1, skipUnavailable } = form;
    const seriesUuid = weeks === 1 ? undefined : newUuid();

    return this.unitOfWork.run({ actor, lock: trainerUuid }, async (transaction) => {
      const { users, calendars, classes, now } = transaction;
      await users.getTrainer(trainerUuid);
      const plan = (time: Instant): GroupClass =>
        GroupClass.schedule({ ...form, uuid: newUuid(), trainerUuid, time, seriesUuid }, now);
      const check = (time: Instant): Promise<void> => assertTrainerIsFree(transaction, plan(time).state);
      if (weeks === 1) await check(form.time);
      const times =
        weeks === 1
          ? [form.time]
          : await freeWeeks(transaction, { trainerUuid, time: form.time }, { weeks, skipUnavailable }, check);

      const dates = times.map(plan);
      await calendars.update(personCalendar(trainerUuid), times, (calendar) => {
        for (const { state } of dates) calendar.reserve(classAsReservable(state), 'trainer');
      });
      for (const groupClass of dates) classes.add(groupClass);
      const classUuids = dates.map(({ state }) => state.uuid);
      return { uuid: classUuids[0] as string, classUuids };
    });
  }
}

async function assertTrainerIsFree(
  transaction: SchedulingTransaction,
  groupClass: ClassState,
): Promise<void> {
  const { trainerUuid, time } = groupClass;
  const reservable = classAsReservable(groupClass);
  await assertTrainerOffers(transaction, { trainerUuid, ...reservable }, { outsideHours: true });
  (await transaction.calendars.get(personCalendar(trainerUuid), [time])).assertFreeFor(reservable, 'trainer');
}
