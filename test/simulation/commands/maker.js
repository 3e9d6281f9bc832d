/** Each zone with the days on which its clocks change: by an hour, by half of one, at midnight, or not at all. */
export const ZONES = {
  UTC: ['2027-12-31'],
  'America/New_York': ['2027-03-14', '2027-11-07'],
  'Europe/Berlin': ['2027-03-28', '2027-10-31'],
  'America/Santiago': ['2027-04-04', '2027-09-05'],
  'Australia/Lord_Howe': ['2027-04-04', '2027-10-03'],
  'Asia/Kathmandu': ['2028-02-29'],
};

export const dateOf = (time) => new Date(time).toISOString().slice(0, 10);

/** Makes up the commands of one part of the studio, with one method for each kind. One that returns nothing has nothing to do. */
export class Maker {
  constructor({ model, random, pick, timeZone, name }) {
    Object.assign(this, { model, random, pick, timeZone, name });
  }

  room() {
    return this.pick.record('rooms')?.id;
  }

  onCalendar(formFor) {
    const trainer = this.pick.person('trainer');
    return { by: this.pick.staff(trainer), trainer, form: formFor(trainer) };
  }

  zone() {
    return this.random.chance(75) ? this.timeZone : this.random.pick(Object.keys(ZONES));
  }
}
