import { FanOutEvents } from '../../dist/app/messaging/outbox/fan-out-events.command.js';
import { AddClassType } from '../../dist/app/scheduling/class-types/add-class-type.command.js';
import { JoinClass } from '../../dist/app/scheduling/classes/join-class.command.js';
import { ListClasses } from '../../dist/app/scheduling/classes/list-classes.query.js';
import { AddRoom } from '../../dist/app/scheduling/rooms/add-room.command.js';
import { AddTimetableEntry } from '../../dist/app/scheduling/timetable/add-timetable-entry.command.js';
import { withAppContext } from '../../dist/bootstrap/app-context.js';
import { SYSTEM } from '../../dist/domain/actor.js';
import { WEEKDAYS } from '../../dist/domain/time/calendar-date.js';
import { dateOn, partsOn, timeOn } from './studio.js';

export const WEEKLY_CLASSES = 100;
export const WEEKS_FILLED = 4;
/** Between the hours that `seedStudio` books. */
const START_TIMES = ['09:00', '11:00', '14:00', '17:00'];

/** Each of five trainers gives four classes on every workday, in a room of their own and to all ten of their clients. */
export async function seedTimetable(database, { trainers }) {
  const parts = await partsOn(database, { now: Date.now });
  await withAppContext(parts, async ({ commands, queries }) => {
    const type = {
      name: 'Vinyasa',
      durationMinutes: 60,
      capacity: 12,
      color: '#7048e8',
      description: 'Flowing yoga.',
    };
    const { uuid: classTypeUuid } = await commands.execute(new AddClassType(SYSTEM, type));
    for (const [at, { uuid: trainerUuid }] of trainers.entries()) {
      const { uuid: roomUuid } = await commands.execute(new AddRoom(SYSTEM, { name: `Room ${at}` }));
      const entry = { classTypeUuid, trainerUuid, roomUuid, days: WEEKDAYS.slice(0, 5), from: dateOn(1) };
      for (const startTime of START_TIMES)
        await commands.execute(new AddTimetableEntry(SYSTEM, { ...entry, startTime }));
    }

    for (let day = 1; day <= WEEKS_FILLED * 7; day++) {
      const { items } = await queries.execute(
        new ListClasses(SYSTEM, { from: timeOn(day, 0), to: timeOn(day + 1, 0) }),
      );
      const seats = items.flatMap(({ groupClass }) =>
        trainers
          .find(({ uuid }) => uuid === groupClass.trainerUuid)
          .clients.map((client) => new JoinClass(client, groupClass.uuid)),
      );
      for (const seat of seats) await commands.execute(seat);
    }
    while (await commands.execute(new FanOutEvents()));
  });
  await parts.store.close();
}
