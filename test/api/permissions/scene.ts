import { weekdayOfDate } from '../../../src/domain/scheduling/timetable/state.js';
import { HOUR } from '../../../src/domain/time/durations.js';
import { keyFrom } from '../../support/api-keys.js';
import { ok } from '../../support/client.js';
import { at } from '../../support/clock.js';
import { crowdIn } from '../../support/crowd.js';
import { addProduct } from '../../support/shop.js';
import { everyDay, openStudio, PASSWORD } from '../../support/studio.js';
import { entryForm } from '../../support/timetable.js';

/** One studio for the whole walk. Each method makes a new thing, so that no call spoils the next. */
export class Scene {
  studio;
  admin;
  trainer;
  attendee;
  /** Who calls, by the names that the table uses. */
  callers;
  #hours = 0;
  #people = 0;
  #seriesHours = 0;
  #codes = 0;
  #productUuid;

  static async open(options = {}) {
    const scene = new Scene();
    const { studio, admin, trainer, ana, visitor } = await openStudio({
      ...options,
      schedule: { weeklyHours: everyDay('00:00', '24:00') },
    });
    await studio.grant(ana, 1000);
    const callers = {
      nobody: visitor,
      otherAttendee: await studio.addAttendee({ credits: 1000 }),
      otherTrainer: await studio.addTrainer(),
      attendee: ana,
      trainer,
      admin,
      key: await keyFrom(admin),
      readOnlyKey: await keyFrom(admin, { readOnly: true }),
    };
    return Object.assign(scene, { studio, admin, trainer, attendee: ana, callers });
  }

  /** An open hour that nothing has used yet. */
  hour() {
    return at(3, `${this.#hours++}:00`);
  }

  span() {
    return { from: this.hour(), to: this.hour() };
  }

  newcomer() {
    return { email: `new${++this.#people}@example.com`, displayName: 'Newcomer', password: PASSWORD };
  }

  async invitation() {
    const person = { ...this.newcomer(), password: undefined, roles: ['attendee'] };
    const { uuid, inviteUrl } = await ok(this.admin.post('/users', person));
    return { uuid, token: inviteUrl.split('#token=')[1] };
  }

  /** The uuid of what the admin creates at `path`. */
  async created(path, body) {
    return (await ok(this.admin.post(path, body))).uuid;
  }

  /** The attendee's, with the trainer. */
  training() {
    return this.attendee.book(this.hour(), { trainerUuid: this.trainer.uuid });
  }

  async startedTraining() {
    const time = this.studio.clock.now() + HOUR;
    const uuid = await this.attendee.book(new Date(time).toISOString(), { trainerUuid: this.trainer.uuid });
    this.studio.clock.set(time);
    return uuid;
  }

  /** Weeks after the hours that everything else uses. */
  series() {
    return { time: at(27, `${this.#seriesHours++}:00`), weeks: 2, trainerUuid: this.trainer.uuid };
  }

  classForm() {
    return {
      name: 'Yoga',
      time: this.hour(),
      durationMinutes: 60,
      capacity: 1,
      trainerUuid: this.trainer.uuid,
    };
  }

  /** With one date, on an hour of its own. */
  entryForm() {
    const hour = this.hour();
    const date = hour.slice(0, 10);
    const when = { days: [weekdayOfDate(date)], startTime: hour.slice(11, 16), from: date, until: date };
    return entryForm(this.admin, this.trainer, when);
  }

  async orderForm(method) {
    this.#productUuid ??= await addProduct(this.admin);
    return { productUuid: this.#productUuid, userUuid: this.attendee.uuid, method };
  }

  codeForm() {
    return { code: `CODE${++this.#codes}`, percent: 10 };
  }

  async fullClass() {
    const uuid = await this.created('/classes', this.classForm());
    const [member] = await crowdIn(this.studio, 1);
    await ok(member.post(`/classes/${uuid}/seats`));
    return uuid;
  }

  /** A training whose move was proposed by the side that `caller` is not on. */
  async proposalTo(caller) {
    const uuid = await this.training();
    const proposer = caller === this.attendee ? this.trainer : this.attendee;
    await ok(proposer.put(`/trainings/${uuid}/request-reschedule`, { time: this.hour() }));
    return uuid;
  }
}
