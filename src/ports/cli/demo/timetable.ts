import { AddClassType } from '../../../app/scheduling/class-types/add-class-type.command.js';
import { EditClass } from '../../../app/scheduling/classes/edit-class.command.js';
import { CloseStudio } from '../../../app/scheduling/closures/close-studio.command.js';
import { AddRoom } from '../../../app/scheduling/rooms/add-room.command.js';
import { TakeTimeOff } from '../../../app/scheduling/time-off/take-time-off.command.js';
import { AddTimetableEntry } from '../../../app/scheduling/timetable/add-timetable-entry.command.js';
import { ExtendTimetable } from '../../../app/scheduling/timetable/extend-timetable.command.js';
import { MINUTE } from '../../../domain/time/durations.js';
import type { DemoPeople, Timeline } from './timeline.js';

const [TOM, PRIYA, MARCUS] = [0, 1, 2] as const;

/** Each outside its trainer's open hours, so that no booking is ever in its way. */
const CLASSES = [
  {
    type: {
      name: 'Vinyasa',
      durationMinutes: 60,
      capacity: 12,
      color: '#7048e8',
      description: 'Flowing yoga to start the day. Mats are provided.',
    },
    trainer: PRIYA,
    room: 'large',
    startTime: '08:00',
    days: ['monday', 'wednesday', 'friday', 'saturday'],
  },
  {
    type: {
      name: 'Mobility',
      durationMinutes: 45,
      capacity: 10,
      color: '#0ca678',
      description: 'Slow work on hips, spine and shoulders, for every level.',
    },
    trainer: PRIYA,
    room: 'small',
    startTime: '09:00',
    days: ['tuesday', 'thursday', 'sunday'],
  },
  {
    type: {
      name: 'Yin yoga',
      durationMinutes: 60,
      capacity: 12,
      color: '#d6336c',
      description: 'Long, quiet holds. Bring something warm.',
    },
    trainer: PRIYA,
    room: 'large',
    startTime: '20:00',
    days: ['monday', 'thursday'],
  },
  {
    type: {
      name: 'Lunchtime circuit',
      durationMinutes: 30,
      capacity: 14,
      color: '#f59f00',
      description: 'Six stations in half an hour, and back at your desk by two.',
    },
    trainer: TOM,
    room: 'large',
    startTime: '12:30',
    days: ['tuesday', 'thursday', 'friday'],
  },
  {
    type: {
      name: 'Kettlebells',
      durationMinutes: 45,
      capacity: 8,
      color: '#1c7ed6',
      description: 'Swings, cleans and get-ups, with an eye on technique.',
    },
    trainer: TOM,
    room: 'small',
    startTime: '19:00',
    days: ['monday', 'wednesday', 'thursday'],
  },
  {
    type: {
      name: 'HIIT',
      durationMinutes: 45,
      capacity: 14,
      color: '#f76707',
      description: 'Short, hard intervals. Bring water and a towel.',
    },
    trainer: MARCUS,
    room: 'large',
    startTime: '17:30',
    days: ['monday', 'wednesday', 'thursday'],
  },
  // Never more than four days away, so that the next one is already full, whichever day the demo starts on.
  {
    type: {
      name: 'Boxing basics',
      durationMinutes: 60,
      capacity: 6,
      color: '#e03131',
      description: 'Stance, footwork and pads in a small group. No sparring.',
    },
    trainer: MARCUS,
    room: 'small',
    startTime: '18:00',
    days: ['tuesday', 'friday'],
  },
] as const;

/** Twenty classes a week, from `firstDay` on and without end. */
export async function setUpTimetable(
  timeline: Timeline,
  company: DemoPeople,
  firstDay: number,
): Promise<void> {
  const { commands } = timeline.buses;
  const { owner, trainers } = company;
  const rooms = {
    large: await commands.execute(new AddRoom(owner, { name: 'Studio A', capacity: 16 })),
    small: await commands.execute(new AddRoom(owner, { name: 'Studio B', capacity: 10 })),
  };
  for (const { type, trainer, room, startTime, days } of CLASSES) {
    const { uuid: classTypeUuid } = await commands.execute(new AddClassType(owner, type));
    const where = { trainerUuid: trainers[trainer].uuid, roomUuid: rooms[room].uuid };
    const when = { days, startTime, from: timeline.date(firstDay) };
    await commands.execute(new AddTimetableEntry(owner, { classTypeUuid, ...where, ...when }));
  }
  await blockADate(timeline, company);
}

/** Priya takes a Tuesday off that the timetable has not reached yet. When it does, that date needs attention. */
async function blockADate(timeline: Timeline, { trainers }: DemoPeople): Promise<void> {
  const priya = trainers[PRIYA];
  let day = 60;
  while (timeline.weekday(day) !== 'tuesday') day++;
  const dayOff = { from: timeline.date(day), to: timeline.date(day) };
  await timeline.buses.commands.execute(new TakeTimeOff(priya, priya.uuid, dayOff));
}

/** A closure, a substitute and a moved class, all still to come. */
export function planTimetableChanges(timeline: Timeline, { owner, trainers }: DemoPeople): void {
  const { commands } = timeline.buses;
  // Between the dates of Ana's series.
  const closure = {
    from: timeline.date(17),
    to: timeline.date(18),
    reason: 'We are getting a new floor',
    cancelTrainings: true,
  };
  timeline.plan(timeline.sometime(-5), () => commands.execute(new CloseStudio(owner, closure)));
  timeline.plan(timeline.sometime(-1), async () => {
    const { uuid } = await timeline.nextClass(owner, 'Kettlebells');
    await commands.execute(new EditClass(owner, uuid, { trainerUuid: trainers[MARCUS].uuid }));
  });
  timeline.plan(timeline.sometime(-1), async () => {
    const { uuid, time } = await timeline.nextClass(owner, 'Lunchtime circuit');
    await commands.execute(new EditClass(trainers[TOM], uuid, { time: time + 30 * MINUTE }));
  });
  // The worker's job, which would otherwise run while the first visitor looks.
  timeline.plan(timeline.now, () => commands.execute(new ExtendTimetable()));
}
