import { verdict } from '../../../../test/support/domain.js';
import { TimeZone } from '../../time/time-zone.js';
import { WeeklyMove } from './weekly-move.js';

// 8 March is a Monday, and Berlin's clocks go forward at 02:00 on Sunday the 28th.
const BERLIN = TimeZone.named('Europe/Berlin');
const at = (day, time = '18:00') => Date.parse(`2027-03-${day}T${time}+0${day >= '28' ? 2 : 1}:00`);
const ofEntry = (day, heldOn = day) => ({ uuid: day, time: at(heldOn), timetableDate: `2027-03-${day}` });
const ofWeeks = (day) => ({ uuid: day, time: at(day) });

// prettier-ignore
it.each([
  ['a clock time reaches another weekday', ofEntry('08'), at('08', '18:30'), ofEntry('10'), at('10', '18:30')],
  ['a clock time holds after the clocks change', ofEntry('08'), at('08', '18:30'), ofEntry('29'), at('29', '18:30')],
  ['a clock time leaves a moved date on its day', ofEntry('08'), at('08', '18:30'), ofEntry('15', '18'), at('18', '18:30')],
  ['a clock time from a moved date moves no weekday', ofEntry('08', '11'), at('11', '19:00'), ofEntry('15'), at('15', '19:00')],
  ['a weekday replaces its own', ofEntry('08'), at('09'), ofEntry('15'), at('16')],
  ['a weekday can lie in the week before', ofEntry('08'), at('07', '00:30'), ofEntry('15'), at('14', '00:30')],
  ['a weekday leaves the others', ofEntry('08'), at('09', '07:00'), ofEntry('10'), at('10', '07:00')],
  ['a weekday takes a later date that was moved', ofEntry('08'), at('09'), ofEntry('15', '18'), at('16')],
  ['a weekday leaves an earlier date that was put off', ofEntry('08'), at('09'), ofEntry('01', '18'), at('18')],
  ['a weekly class can be put off by a week', ofWeeks('08'), at('15'), ofWeeks('15'), at('22')],
  ['a weekly class leaves a date on another weekday', ofWeeks('08'), at('09'), ofWeeks('18'), at('18')],
  ['a time that the clocks skip is none', ofEntry('21'), at('21', '02:30'), ofEntry('28'), undefined],
])('%s', (_, first, time, later, expected) => {
  const move = new WeeklyMove(first, time, BERLIN);
  expect([move.timeFor(first), move.timeFor(later)]).toEqual([time, expected]);
});

it.each([
  ['01', 'invalid time'],
  ['02', 'ok'],
  ['14', 'ok'],
  ['15', 'invalid time'],
])('the timetable date of 8 March, moved with the later ones to %s March: %s', (day, expected) => {
  expect(verdict(() => new WeeklyMove(ofEntry('08'), at(day), BERLIN))).toBe(expected);
});
