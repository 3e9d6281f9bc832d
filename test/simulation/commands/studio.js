import { Maker } from './maker.js';

export class Studio extends Maker {
  changeSettings() {
    const [setting, values] = this.random.pick([
      ['freeCancelHours', [0, 2, 24, 24, 72, 721]],
      ['lateCancelBonus', [0, 1, 3]],
      ['bookingHorizonWeeks', [1, 2, 6, 14]],
      ['minNoticeMinutes', [0, 0, 90, 1440]],
      ['classBookingOpensDays', [1, 3, 7, null, null]],
      ['maxBookingsPerWeek', [0, 1, 2, 4, null, null]],
      ['selfSignUp', [true, false]],
      ['timeZone', [this.zone()]],
    ]);
    const alone = setting === 'bookingHorizonWeeks' && this.model.entries.size > 0;
    return { by: this.pick.admin(), alone, form: { [setting]: this.random.pick(values) } };
  }

  createFeed() {
    return { by: this.pick.staff(this.pick.person('trainer')) };
  }

  removeExpired() {
    return { by: 'system' };
  }

  fanOutEvents() {
    return { by: 'system' };
  }
}
