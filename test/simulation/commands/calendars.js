import { scheduleOf } from '../model/calendar.js';
import { HOUR, wallClock, WEEKDAYS } from '../model/time.js';
import { dateOf, Maker } from './maker.js';

const OPEN_TIMES = [
  '08:00-20:00',
  '00:00-24:00',
  '00:00-24:00',
  '06:30-12:00 12:00-14:15 16:00-24:00',
  '02:30-09:00',
  '00:00-02:15 01:30-22:00',
];

export class Calendars extends Maker {
  setSchedule() {
    const { random } = this;
    const usual = random.pick(OPEN_TIMES);
    const hoursOn = (day) =>
      (random.chance(75) ? usual : random.pick(OPEN_TIMES))
        .split(' ')
        .map((span) => ({ day, from: span.slice(0, 5), to: span.slice(6) }));
    const form = {
      timeZone: this.zone(),
      slotStepMinutes: random.pick([15, 30, 45, 60, 60, 105]),
      weeklyHours: WEEKDAYS.filter(() => random.chance(90)).flatMap(hoursOn),
    };
    return this.onCalendar(() => form);
  }

  openHours() {
    return this.onCalendar((trainer) => {
      const time = this.pick.time();
      const hour = this.random.chance(5)
        ? time
        : time - (wallClock(scheduleOf(this.model, trainer).timeZone, time) % HOUR);
      const closed = this.model.hours.get(trainer)?.closed.at(-1);
      return { hours: [hour, hour + HOUR, closed ?? hour].slice(0, 1 + this.random.below(3)) };
    });
  }

  closeHours() {
    return this.openHours();
  }

  takeTimeOff() {
    const { random } = this;
    const from = this.pick.time();
    const to = from + random.pick([1, 2, 5, 30]) * HOUR;
    const range = random.chance(25) ? { from: dateOf(from), to: dateOf(to) } : { from, to };
    return this.onCalendar(() => ({ ...range, cancelTrainings: random.maybe(60) }));
  }

  removeTimeOff() {
    const timeOff = this.pick.record('timeOff', ({ removed }) => !removed);
    if (!timeOff) return undefined;
    const trainer = this.random.chance(90) ? timeOff.trainer : this.pick.person('trainer');
    return {
      by: this.pick.staff(trainer),
      trainer,
      timeOff: timeOff.id,
      alone: this.model.all('entries', ({ unmade }) => unmade.length > 0).length > 0,
    };
  }

  /** Only a few, so that they are fought over. */
  addRoom() {
    if (this.model.rooms.size >= 2) return undefined;
    return { by: this.pick.admin(), form: { name: this.name('room'), capacity: this.random.maybe(60, 2) } };
  }

  changeRoom() {
    const { random } = this;
    const room = this.room();
    const form = random.chance(60)
      ? { capacity: random.pick([0, 1, 2, 3, null]) }
      : { active: random.chance(65) };
    return room && { by: this.pick.admin(), room, form };
  }

  removeClosure() {
    const closure = this.pick.record('closures', ({ removed }) => !removed);
    return closure && { by: this.pick.admin(), closure: closure.id, alone: this.model.entries.size > 0 };
  }
}
