import { seatsIn } from '../model/booking.js';
import { DAY, QUARTER, WEEKDAYS } from '../model/time.js';
import { dateOf, Maker } from './maker.js';

export class Classes extends Maker {
  scheduleClass() {
    const { random } = this;
    const command = this.onCalendar((trainer) => ({
      name: this.name('c'),
      time: this.pick.slot(trainer),
      durationMinutes: random.pick([45, 60, 120]),
      capacity: random.pick([0, 1, 1, 1, 1, 1, 2, 2, 2, 3]),
      credits: random.pick([0, 1, 1, 2]),
      weeks: random.maybe(35, 2 + random.below(2)),
      skipUnavailable: random.maybe(50),
    }));
    return { ...command, room: random.maybe(50, this.room()) };
  }

  joinClass() {
    const groupClass = this.pick.groupClass(
      this.random.chance(70) ? (each) => !this.#isFull(each) : undefined,
    );
    if (!groupClass) return undefined;
    const { id, trainer } = groupClass;
    const person = this.pick.attendeeOf(trainer);
    if (this.random.chance(25)) return { by: this.pick.staff(trainer), groupClass: id, person };
    // One key for a person and a class: of two keys in doubt, the store would not show which one was used.
    return { by: this.pick.usually(person), groupClass: id, key: this.random.maybe(30, `join ${id}`) };
  }

  joinWaitlist() {
    const groupClass = this.pick.groupClass((each) => this.model.now < each.time && this.#isFull(each));
    return (
      groupClass && {
        by: this.pick.usually(this.pick.attendeeOf(groupClass.trainer)),
        groupClass: groupClass.id,
      }
    );
  }

  leaveWaitlist() {
    const groupClass = this.pick.groupClass(({ waitlist }) => waitlist.length > 0);
    return (
      groupClass && {
        by: this.pick.usually(this.random.pick(groupClass.waitlist)),
        groupClass: groupClass.id,
      }
    );
  }

  editClass() {
    const groupClass = this.pick.groupClass(
      this.random.chance(50) ? ({ waitlist }) => waitlist.length > 0 : undefined,
    );
    if (!groupClass) return undefined;
    const { random } = this;
    const nearby = groupClass.time + random.pick([-4, -2, 0, 2, 4, 96]) * QUARTER;
    const trainer = random.maybe(25, this.pick.person('trainer'));
    const following = random.maybe(40);
    return {
      alone: following && groupClass.day !== undefined,
      by: this.pick.staff(trainer && random.chance(85) ? undefined : groupClass.trainer),
      groupClass: groupClass.id,
      trainer,
      room: random.maybe(25, random.chance(20) ? null : this.room()),
      following,
      form: {
        capacity: random.maybe(35, random.below(5)),
        time: random.maybe(45, random.chance(40) ? nearby : this.pick.time()),
        durationMinutes: random.maybe(20, random.pick([30, 60, 180])),
      },
    };
  }

  cancelClass() {
    return this.#onClass(this.pick.groupClass(), { following: this.random.maybe(40) });
  }

  /** A studio gets one, because each entry is extended in a commit of its own. */
  addEntry() {
    if (this.model.entries.size > 0) return undefined;
    const { random } = this;
    const from = this.pick.time() - DAY;
    const command = this.onCalendar(() => ({
      name: this.name('e'),
      days: [...new Set([random.pick(WEEKDAYS), random.pick(['sunday', ...WEEKDAYS])])],
      startTime: random.pick(['00:15', '02:15', '09:00', '18:00', '23:30']),
      from: dateOf(from),
      until: random.maybe(25, dateOf(from + random.pick([1, 20, 100]) * DAY)),
      skipUnavailable: random.maybe(50),
    }));
    return { ...command, classType: this.pick.record('classTypes').id, room: random.maybe(60, this.room()) };
  }

  extendTimetable() {
    return { by: 'system' };
  }

  #isFull(groupClass) {
    return seatsIn(this.model, groupClass).length >= groupClass.capacity;
  }

  #onClass(groupClass, form) {
    return groupClass && { by: this.pick.staff(groupClass.trainer), groupClass: groupClass.id, form };
  }
}
