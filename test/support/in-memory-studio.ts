import { ledgerTable } from '../../src/adapters/store/billing/credits.table.js';
import { findAll, startingWith } from '../../src/adapters/store/reading.js';
import { calendarDaysTable, joinDays } from '../../src/adapters/store/scheduling/calendar.table.js';
import { trainingsTable, trainingState } from '../../src/adapters/store/scheduling/trainings.table.js';
import {
  BookTraining,
  BookTrainingHandler,
} from '../../src/app/scheduling/trainings/book-training.command.js';
import { SYSTEM } from '../../src/domain/actor.js';
import { User } from '../../src/domain/identity/user.js';
import { Schedule } from '../../src/domain/scheduling/calendar/schedule.js';
import { DEFAULT_TYPE, TrainingType } from '../../src/domain/scheduling/training-type.js';
import { WEEKDAYS } from '../../src/domain/time/calendar-date.js';
import { admin, ana, hoursBefore, otherAttendee, TIME, tom } from './domain.js';
import { MemoryStore } from './memory-store.js';
import { backOfficeOn, schedulingOn } from './unit-of-work.js';

/**
 * The real repositories and unit of work with no database, server or Nest module, for a handler's table of cases.
 * Tom is open from 08:00 to 20:00 UTC every day. Ana has `credits`, and Ben has 10.
 */
export async function inMemoryStudio({ now = hoursBefore(100), credits = 5, cost = 1, settings = {} } = {}) {
  const store = new MemoryStore();
  const clock = { time: now, now: () => clock.time };
  const unitOfWork = schedulingOn(store, clock);
  const work = { actor: SYSTEM, lock: 'test' };
  const inBackOffice = (attempt) => backOfficeOn(store, clock).run(work, attempt);
  const addPerson = ({ uuid, roles }) =>
    inBackOffice(({ users }) =>
      users.add(User.add({ uuid, roles, email: `${uuid}@example.com`, displayName: uuid }, now)),
    );

  for (const person of [ana, otherAttendee, tom, admin]) await addPerson(person);
  await inBackOffice(async ({ accounts, studio }) => {
    await studio.update((each) => each.change(settings));
    for (const [uuid, amount] of [
      [ana.uuid, credits],
      [otherAttendee.uuid, 10],
    ])
      if (amount > 0)
        await accounts.update(uuid, (account) => account.adjust({ uuid: 'grant', amount }, SYSTEM));
  });
  await unitOfWork.run(work, async ({ schedules, trainingTypes }) => {
    trainingTypes.add(TrainingType.restore({ ...DEFAULT_TYPE, credits: cost }));
    const weeklyHours = WEEKDAYS.map((day) => ({ day, from: '08:00', to: '20:00' }));
    await schedules.replace(new Schedule(tom.uuid, { timeZone: 'UTC', weeklyHours }));
  });

  return {
    unitOfWork,
    clock,
    addPerson,
    /** By default, the training at `TIME`. */
    book: (actor, form = {}, ...rest) =>
      new BookTrainingHandler(unitOfWork).execute(new BookTraining(actor, { time: TIME, ...form }, ...rest)),
    balance: ({ uuid } = ana) =>
      unitOfWork.run(work, async ({ funds }) => (await funds.get(uuid)).creditBalance),
    ledger: ({ uuid } = ana) => findAll(store, ledgerTable.byKey, startingWith(uuid)),
    trainings: async () => (await findAll(store, trainingsTable.byKey, {})).map(trainingState),
    /** When the time that is taken in this person's calendar starts. */
    reserved: async ({ uuid }) =>
      joinDays(await findAll(store, calendarDaysTable.byKey, startingWith(uuid))).reservations.map(
        ({ start }) => start,
      ),
  };
}
