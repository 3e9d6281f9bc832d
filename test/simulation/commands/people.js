import { isUpcoming } from '../model/calendar.js';
import { DAY } from '../model/time.js';
import { dateOf, Maker } from './maker.js';

export const CAST = {
  ada: ['admin'],
  sol: ['attendee', 'trainer', 'admin'],
  tom: ['attendee', 'trainer'],
  ana: ['attendee'],
  ben: ['attendee'],
  cat: ['attendee'],
};
const NAMES = [...Object.keys(CAST), 'dan', 'eve', 'fay', 'gus'];
const ROLE_SETS = [...Object.values(CAST), ['trainer'], ['attendee', 'admin']];

export class People extends Maker {
  addPerson() {
    return { by: this.pick.admin(), form: { email: this.#email(), roles: this.random.pick(ROLE_SETS) } };
  }

  signUp() {
    return { by: 'system', form: { email: this.#email() } };
  }

  changePerson() {
    const { random } = this;
    const form = random.pick([
      { roles: random.pick(ROLE_SETS) },
      { active: random.chance(40) },
      { emailConfirmed: random.chance(70) },
    ]);
    const inactive =
      random.chance(40) && this.model.all('people', ({ active, erased }) => !active && !erased)[0];
    if (inactive) return { by: this.pick.admin(), person: inactive.id, form: { active: true } };
    const by = this.pick.admin();
    const anyone = this.pick.person(random.pick(['attendee', 'trainer', 'admin']));
    // By chance alone, hardly anyone would be deactivated while on a waitlist.
    const waiting = form.active === false && this.#onlyWaiting();
    return { by, person: waiting || anyone, form };
  }

  erasePerson() {
    return this.random.maybe(40, { by: this.pick.admin(), person: this.pick.person('attendee') });
  }

  importMembers() {
    const { random } = this;
    const members = [...new Set([random.pick(NAMES), random.pick(NAMES)])].map((name) => ({
      email: `${name}@example.com`,
      credits: random.below(6),
      expires: random.maybe(50, dateOf(this.pick.time() - DAY)),
    }));
    return { by: this.pick.admin(), form: { members } };
  }

  invite() {
    return { by: this.pick.admin(), person: this.pick.person('attendee') };
  }

  #onlyWaiting() {
    const upcoming = (kind) => this.model.all(kind, (each) => isUpcoming(this.model, each));
    const booked = upcoming('trainings').map(({ attendee }) => attendee);
    return upcoming('classes')
      .flatMap(({ waitlist }) => waitlist)
      .find((person) => !booked.includes(person));
  }

  #email() {
    const email = `${this.random.pick(NAMES)}@example.com`;
    return this.random.chance(30) ? ` ${email.toUpperCase()}` : email;
  }
}
