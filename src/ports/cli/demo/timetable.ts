import { PAGE_BOUNDS } from '../../../app/paging.js';
import { JoinClass } from '../../../app/scheduling/classes/join-class.command.js';
import { JoinWaitlist } from '../../../app/scheduling/classes/join-waitlist.command.js';
import { ListClasses } from '../../../app/scheduling/classes/list-classes.query.js';
import { ScheduleClass } from '../../../app/scheduling/classes/schedule-class.command.js';
import { ListTrainings } from '../../../app/scheduling/trainings/list-trainings.query.js';
import { MarkAttendance } from '../../../app/scheduling/trainings/mark-attendance.command.js';
import type { Actor } from '../../../domain/actor.js';
import type { DemoPeople, Timeline } from './timeline.js';

const WEEKS = 9;
const SMALL_CLASS = 6;
const WAITING = 3;

/** Each outside its trainer's open hours, so that no booking is ever in its way. */
const CLASSES = [
  { trainer: 0, name: 'Kettlebells', day: 2, hour: 19, durationMinutes: 45, capacity: 8 },
  { trainer: 1, name: 'Morning yoga', day: 3, hour: 8, durationMinutes: 60, capacity: 12 },
  { trainer: 2, name: 'Boxing basics', day: 4, hour: 18, durationMinutes: 60, capacity: 6 },
  { trainer: 0, name: 'Lunchtime circuit', day: 0, hour: 14, durationMinutes: 30, capacity: 14 },
  { trainer: 1, name: 'Mobility', day: 6, hour: 9, durationMinutes: 45, capacity: 10 },
] as const;

/** Weekly classes from `firstDay` on, which is a whole number of weeks from today. */
export async function scheduleClasses(
  timeline: Timeline,
  { trainers }: DemoPeople,
  firstDay: number,
): Promise<void> {
  for (const { trainer, day, hour, ...details } of CLASSES) {
    const form = { ...details, time: timeline.at(firstDay + day, hour), weeks: WEEKS };
    await timeline.buses.commands.execute(new ScheduleClass(trainers[trainer], form));
  }
}

/** Members take seats in that day's classes, five to eight days before. The small ones fill up, and get a waitlist. */
export async function planSeats(
  timeline: Timeline,
  { owner, members }: DemoPeople,
  day: number,
): Promise<void> {
  const { queries } = timeline.buses;
  const { items } = await queries.execute(
    new ListClasses(owner, { from: timeline.at(day), to: timeline.at(day + 1), roster: false }),
  );
  for (const { groupClass } of items) {
    const first = Math.floor(timeline.random() * members.length);
    const { uuid, capacity } = groupClass;
    const wanted = capacity <= SMALL_CLASS ? capacity + WAITING : SMALL_CLASS + (first % 2);
    const keen = [...members.slice(first), ...members.slice(0, first)];
    for (let seat = 0; seat < wanted; seat++) {
      timeline.plan(timeline.sometime(day - timeline.oneOf([5, 6, 7, 8])), async () => {
        let member = keen.shift();
        while (member && !(await joinOrWait(timeline, member, uuid))) member = keen.shift();
      });
    }
  }
}

/** Ana has a seat in the coming kettlebell class, and waits for one in boxing. */
export async function joinClassesAsAna(timeline: Timeline, { ana }: DemoPeople): Promise<void> {
  const coming = new ListClasses(ana, { from: timeline.at(1), to: timeline.at(7) });
  for (const { groupClass } of (await timeline.buses.queries.execute(coming)).items) {
    if (['Kettlebells', 'Boxing basics'].includes(groupClass.name))
      await joinOrWait(timeline, ana, groupClass.uuid);
  }
}

async function joinOrWait(timeline: Timeline, member: Actor, classUuid: string): Promise<boolean> {
  const { commands } = timeline.buses;
  if (await timeline.unlessRefused(commands.execute(new JoinClass(member, classUuid)))) return true;
  const waiting = commands.execute(new JoinWaitlist(member, classUuid)).then(() => true);
  return (await timeline.unlessRefused(waiting)) ?? false;
}

/** Each trainer ticks off the day's trainings in the evening. */
export function planAttendance(timeline: Timeline, { trainers }: DemoPeople, day: number): void {
  const { commands, queries } = timeline.buses;
  const thatDay = { from: timeline.at(day), to: timeline.at(day + 1), limit: PAGE_BOUNDS.maximum };
  for (const trainer of trainers) {
    timeline.plan(timeline.sometime(day, 20, 21), async () => {
      for (const { training } of (await queries.execute(new ListTrainings(trainer, thatDay))).items) {
        await commands.execute(
          new MarkAttendance(trainer, training.uuid, timeline.random() < 0.07 ? 'no-show' : 'attended'),
        );
      }
    });
  }
}
