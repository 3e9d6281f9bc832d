import { endOf, isOnAStep } from './model/calendar.js';
import { worksAs } from './model/studio.js';
import { DAY, HOUR, MINUTE, QUARTER, WEEK, whenClockReaches } from './model/time.js';

/** Chooses who sends a command, which record it is about, and for what time. */
export class Picker {
  /** What was chosen so far in this burst. Choosing it again is what makes commands collide. */
  #focus = {};

  constructor(model, random) {
    Object.assign(this, { model, random });
  }

  forget() {
    this.#focus = {};
  }

  focusOnClassOf(training) {
    this.#focus.classes ??= this.model.classes.get(training.groupClass);
  }

  /** The record in focus, or one that is wanted, or rarely any. */
  record(kind, isWanted, topic = kind) {
    const { random, model } = this;
    if (this.#focus[topic] && random.chance(60)) return this.#focus[topic];
    const wanted = model.all(kind, isWanted);
    return (this.#focus[topic] = random.pick(
      wanted.length > 0 && random.chance(6) ? model.all(kind) : wanted,
    ));
  }

  person(role) {
    return this.record('people', (person) => worksAs(person, role), role)?.id ?? 'sol';
  }

  attendeeOf(trainer) {
    if (this.#focus.attendee?.id === trainer) this.#focus.attendee = undefined;
    const isWanted = (person) => worksAs(person, 'attendee') && person.id !== trainer;
    return this.record('people', isWanted, 'attendee')?.id ?? 'ana';
  }

  canSignIn(name) {
    return ['system', 'apiKey'].includes(name) || this.model.people.get(name)?.active;
  }

  usually(name) {
    if (this.canSignIn(name) && this.random.chance(94)) return name;
    return this.random.pick(this.model.all('people', ({ active }) => active))?.id ?? 'system';
  }

  admin() {
    return this.usually(this.person('admin'));
  }

  staff(trainer) {
    if (trainer && this.random.chance(60)) return this.usually(trainer);
    return this.random.chance(15) ? 'apiKey' : this.admin();
  }

  party({ trainer, attendee }, byStaff) {
    Object.assign(this.#focus, {
      trainer: this.model.people.get(trainer),
      attendee: this.model.people.get(attendee),
    });
    return byStaff ? this.staff(trainer) : this.usually(attendee);
  }

  groupClass(isWanted = () => true) {
    const isOn = (each) =>
      each.status === 'scheduled' &&
      this.model.now <= endOf(each) + DAY &&
      each.time < this.model.now + 3 * WEEK;
    return this.record('classes', (each) => isOn(each) && isWanted(each));
  }

  /** A quarter of an hour: the one in focus, one by a booking, one at a limit or on the timetable's way, or any in the coming days. */
  time() {
    const { random, model } = this;
    const { now, policy } = model;
    if (this.#focus.time && random.chance(50)) return this.#focus.time;
    const [entry] = model.all('entries');
    if (entry && random.chance(4))
      return (this.#focus.time = whenClockReaches(
        policy.timeZone,
        random.pick(entry.next) * DAY + entry.details.clock,
      ));
    const booked =
      random.chance(25) &&
      random.pick(
        model.all(random.pick(['trainings', 'classes']), ({ time }) => now < time && time < now + 7 * WEEK),
      );
    const limits = [
      0,
      policy.minNoticeMinutes * MINUTE,
      policy.freeCancelHours * HOUR,
      policy.bookingHorizonWeeks * WEEK,
    ];
    const ahead = random.chance(12) ? random.pick(limits) : random.below(random.pick([2, 4, 10]) * DAY);
    const time = booked
      ? booked.time + (random.below(13) - 6) * QUARTER
      : now + ahead + random.below(2) * QUARTER;
    return (this.#focus.time = time - (time % QUARTER));
  }

  /** Usually the next step of the trainer's hours, free or not. */
  slot(trainer) {
    const first = this.time();
    const tries = this.random.chance(85) ? 60 : 0;
    for (let time = first; time < first + tries * QUARTER; time += QUARTER) {
      if (isOnAStep(this.model, { trainer, time, duration: 30 })) return (this.#focus.time = time);
    }
    return first;
  }
}
