import { PAGE_BOUNDS } from '../../../app/paging.js';
import { JoinClass } from '../../../app/scheduling/classes/join-class.command.js';
import { JoinWaitlist } from '../../../app/scheduling/classes/join-waitlist.command.js';
import { ListClasses } from '../../../app/scheduling/classes/list-classes.query.js';
import { ListTrainings } from '../../../app/scheduling/trainings/list-trainings.query.js';
import { MarkAttendance } from '../../../app/scheduling/trainings/mark-attendance.command.js';
import type { Actor } from '../../../domain/actor.js';
import type { DemoPeople, Timeline } from './timeline.js';

const SMALL_CLASS = 6;
const WAITING = 3;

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
    const wanted = capacity <= SMALL_CLASS ? capacity + WAITING : 2 + (first % 4);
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
  for (const name of ['Kettlebells', 'Boxing basics'])
    await joinOrWait(timeline, ana, (await timeline.nextClass(ana, name)).uuid);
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
