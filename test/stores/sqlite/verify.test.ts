import { DAY, HOUR } from '../../../src/domain/time/durations.js';
import { scheduleClass } from '../../support/classes.js';
import { ok } from '../../support/client.js';
import { at } from '../../support/clock.js';
import { crowdIn } from '../../support/crowd.js';
import { testDamages } from '../../support/damages.js';
import { openStudio } from '../../support/studio.js';
import { addEntry, addRoom, typeNeeding } from '../../support/timetable.js';

/** A sound studio with one of everything, and the uuids in it by name. */
async function soundStudio() {
  const { studio, admin, trainer, ana } = await openStudio();
  const [ben, cleo, dan, eve] = await crowdIn(studio, 4, 10);
  const [idle] = await crowdIn(studio, 1, 0);
  const kept = await ana.book(at(3, '10:00'));
  const next = await ben.book(at(3, '11:00'));
  const moved = await ben.book(at(4, '10:00'));
  await ok(ben.put(`/trainings/${moved}/reschedule`, { time: at(4, '12:00') }));
  const refunded = await dan.book(at(4, '15:00'));
  await ok(dan.delete(`/trainings/${refunded}`));
  const late = await eve.book(at(1, '15:00'));
  await ok(trainer.delete(`/trainings/${late}`));
  const { uuid: series } = await ok(cleo.post('/series', { time: at(9), weeks: 2 }));
  const full = await scheduleClass(trainer, { capacity: 2 });
  const seat = await full.seat(ana);
  await full.seat(ben);
  await ok(full.wait(cleo));
  const empty = await scheduleClass(trainer, { time: at(6) });
  const off = await scheduleClass(trainer, { time: at(7) });
  await ok(trainer.delete(off.path));
  const room = await addRoom(admin, { capacity: 5 });
  const entry = await addEntry(admin, trainer, { from: '2027-03-22', until: '2027-03-29', roomUuid: room });
  const [monday, nextMonday] = await entry.classes();
  const priya = await studio.addTrainer();
  const inRoom = await cleo.book(at(22), {
    trainerUuid: priya.uuid,
    typeUuid: await typeNeeding(admin, [room]),
  });
  const closure = await ok(admin.post('/closures', { from: '2027-03-25', to: '2027-03-25' }));
  await studio.grant(ana, 3);

  const named = Object.entries({
    admin,
    trainer,
    ana,
    ben,
    cleo,
    dan,
    eve,
    idle,
    full,
    empty,
    off,
    entry,
    monday,
    nextMonday,
    closure,
  });
  const uuids = Object.fromEntries(named.map(([name, { uuid }]) => [name, uuid]));
  return {
    studio,
    uuids: { ...uuids, kept, next, moved, refunded, late, series, seat, room, inRoom },
  };
}

/** Takes a person's last ledger entry away, and changes their account to match. */
const forgetLastEntry = (who, packs) => `
  delete from ledger where id = (select max(id) from ledger where user_uuid = '${who}');
  update credit_accounts set entry_count = entry_count - 1, packs = ${packs} where user_uuid = '${who}'`;
const oneCreditLess = `json_set(packs, '$[0].remaining', packs ->> '$[0].remaining' - 1)`;
const inCalendar = (who, uuid) => `person_uuid = '${who}' and reservations like '%${uuid}%'`;
const shiftInCalendars = (uuid, by) => `
  update calendar_days set reservations = (
    select json_group_array(iif(value ->> 'uuid' = '${uuid}', json_set(value,
      '$.start', value ->> 'start' + ${by}, '$.end', value ->> 'end' + ${by}, '$.freeAt', value ->> 'freeAt' + ${by}), json(value)))
    from json_each(reservations))`;

/** What is done to the store, the SQL that does it, and a line that `verify` must then print. */
// prettier-ignore
const DAMAGES = {
  'nobody is booked twice': [
    ['two trainings at one time', `update trainings set time = time - ${HOUR} where uuid = '<next>'`, 'Person <trainer> is booked twice at 2027-03-03T10:00'],
    ['a buffer that reaches into the next training', `update trainings set buffer_minutes = 1 where uuid = '<kept>'`, 'Person <trainer> is booked twice at 2027-03-03T11:00'],
    ['a training during a class', `update trainings set time = time + ${3 * DAY} where uuid = '<kept>'`, 'Person <trainer> is booked twice at 2027-03-06T10:00'],
    ['an attendee in a training and a class', `update trainings set time = time + ${2 * DAY} where uuid = '<kept>'`, 'Person <ana> is booked twice at 2027-03-05T10:00'],
    ['one person as attendee and as trainer', `update trainings set time = time - ${HOUR}, trainer_uuid = '<ana>' where uuid = '<next>'`, 'Person <ana> is booked twice'],
  ],
  'a class holds no more than its capacity': [
    ['more seats than places', `update classes set capacity = 1 where uuid = '<full>'`, 'Class <full> holds 2 people, but has a capacity of 1.'],
    ['a seat that the class does not list', `update classes set seats = json_remove(seats, '$[0]') where uuid = '<full>'`, 'Class <full> lists other seats'],
    ['someone both seated and waiting', `update classes set waitlist = '["<ana>"]' where uuid = '<full>'`, 'Class <full> has someone twice'],
    ['a canceled class with people in it', `update classes set status = 'canceled' where uuid = '<full>'`, 'Class <full> is canceled, but still has people.'],
    ['a class moved without its seats', `update classes set time = time + ${HOUR} where uuid = '<full>'; ${shiftInCalendars('<full>', HOUR)}`, 'Class <full> has seats at another time'],
    ['a class given away without its seats', `update classes set trainer_uuid = '<admin>' where uuid = '<full>'`, 'Class <full> has seats with another trainer or duration'],
    ['a class shortened without its seats', `update classes set duration_minutes = 30 where uuid = '<full>'`, 'Class <full> has seats with another trainer or duration'],
    ['seats without their class', `delete from classes where uuid = '<full>'`, 'There are seats in class <full>, which is not stored.'],
  ],
  'a room holds one class or training at a time, and no more people than it can': [
    ['a training during a class', `update trainings set time = time + ${8 * HOUR} where uuid = '<inRoom>'`, 'Room <room> is booked twice at 2027-03-22T18:00'],
    ['a buffer that reaches into a class', `update trainings set time = time + ${7 * HOUR}, buffer_minutes = 1 where uuid = '<inRoom>'`, 'Room <room> is booked twice at 2027-03-22T18:00'],
    ["no place in the room's calendar", 'delete from room_days', 'Training <inRoom> is missing from the calendar of <room>.'],
    ['a place that outlived its class', `update classes set room_uuid = null where uuid = '<monday>'`, 'The calendar of <room> holds time for <monday>'],
    ['a class larger than its room', 'update rooms set capacity = 2', 'Class <monday> has more seats than room <room> holds.'],
    ['a class without its room', 'delete from rooms', 'Class <monday> is in room <room>, which is not stored.'],
  ],
  'a date of the timetable is made once': [
    ['two classes for one date', `update classes set timetable_date = '2027-03-22' where uuid = '<nextMonday>'`, 'Timetable entry <entry> has two classes for 2027-03-22.'],
    ['dates without their entry', 'delete from timetable_entries', 'Class <monday> is a date of timetable entry <entry>, which is not stored.'],
    ['a class without its type', 'delete from class_types', 'Class <monday> is of the type'],
  ],
  'nothing stands inside a closure': [
    ['a training', `update trainings set time = time + ${3 * DAY} where uuid = '<inRoom>'`, 'Closure <closure> has <inRoom> booked inside it.'],
    ['a class that runs into it', `update classes set time = time + ${2 * DAY + 5.5 * HOUR} where uuid = '<monday>'`, 'Closure <closure> has <monday> booked inside it.'],
    ['a closure that bookings do not know of', 'update studio set closed_times = null', "Closure <closure> is missing from the studio's closed times"],
    ['closed time without its closure', 'delete from closures', "The studio's closed times have <closure>, which is not a stored closure."],
  ],
  'a balance is the sum of its ledger, and never negative': [
    ['a balance that was lowered', `update credit_accounts set packs = ${oneCreditLess} where user_uuid = '<dan>'`, 'Person <dan> has a balance of 9, but their ledger adds up to 10.'],
    ['a negative pack, with the sum intact', `update credit_accounts set packs = '[{"id":1,"remaining":11},{"id":2,"remaining":-1}]' where user_uuid = '<dan>'`, 'Person <dan> has a negative balance'],
    ['two entries gone that cancel out', `delete from ledger where training_uuid = '<refunded>'`, 'Person <dan> should have 3 ledger entries, but has 1.'],
    ['a ledger without its account', `delete from credit_accounts where user_uuid = '<dan>'`, 'Person <dan> has ledger entries, but no balance.'],
    ['an account without its person', `delete from users where uuid = '<dan>'`, 'There is a balance for <dan>, who is not stored.'],
    ['credits minted, with the balance to match', `update ledger set amount = 11 where user_uuid = '<dan>' and reason = 'granted'; update credit_accounts set packs = '[{"id":1,"remaining":11}]' where user_uuid = '<dan>'`, 'Person <dan> has 11 credits granted in the ledger, but 10 in the events.'],
  ],
  'every event can be put into words': [
    ['an event of an unknown type', `update events set type = 'training.teleported' where type = 'training.rescheduled'`, 'The audit log has no wording for events of the type training.teleported.'],
  ],
  'a training is stored whole': [
    ["no place in the trainer's calendar", `delete from calendar_days where ${inCalendar('<trainer>', '<kept>')}`, 'Training <kept> is missing from the calendar of <trainer>.'],
    ["no place in the attendee's calendar", `delete from calendar_days where ${inCalendar('<ana>', '<seat>')}`, 'Training <seat> is missing from the calendar of <ana>.'],
    ["a place on another day's page", `update calendar_days set id = '<ana>:2027-04-01' where ${inCalendar('<ana>', '<kept>')}`, 'Training <kept> is missing from the calendar of <ana>.'],
    ['a place that outlived its training', `update trainings set status = 'canceled' where uuid = '<kept>'`, 'The calendar of <ana> holds time for <kept>'],
    ['no charge', `delete from ledger where training_uuid = '<kept>'`, 'Training <kept> costs 1, but the ledger charged 0.'],
    ['a charge to someone else', `update trainings set attendee_uuid = '<idle>' where uuid = '<refunded>'`, 'Training <refunded> is in the ledger of <dan>, who is not its attendee.'],
    ['a refund to someone else', `update ledger set user_uuid = '<ben>' where training_uuid = '<refunded>' and reason = 'refunded'`, 'Training <refunded> is in the ledgers of two people.'],
    ['no record of which pack paid', `update trainings set payment = '[]' where uuid = '<kept>'`, 'Training <kept> costs 1, but a refund would give back 0.'],
    ['a refund without a cancellation', `update ledger set training_uuid = '<kept>' where training_uuid = '<refunded>' and reason = 'refunded'`, 'Training <kept> is scheduled, and the ledger wrongly gave back 1'],
    ['no refund, with the balance to match', forgetLastEntry('<dan>', oneCreditLess), 'Training <refunded> was canceled for 1 back, but the ledger gave 0.'],
    ['no bonus, with the balance to match', forgetLastEntry('<eve>', oneCreditLess), 'Training <late> was canceled for 2 back, but the ledger gave 1.'],
    ['no event for the booking', `delete from events where training_uuid = '<kept>'`, 'Training <kept> does not have exactly one event for its booking.'],
    ['no event for the move', `delete from events where type = 'training.rescheduled'`, 'Training <moved> has changed 1 times, but has 0 events for that.'],
    ['no event for the cancellation', `delete from events where type = 'training.canceled'`, 'Training <refunded> and its events disagree on its cancellation.'],
    ['a charge without its training', `delete from trainings where uuid = '<kept>'`, 'The ledger names training <kept>, which is not stored.'],
    ['a trainer who is gone', `delete from users where uuid = '<trainer>'`, 'Training <kept> is with someone who is not stored.'],
    ['a series that lacks a week', `update series set training_uuids = json_remove(training_uuids, '$[0]')`, 'Series <series> lists other trainings'],
    ['weeks without their series', 'delete from series', 'There are trainings in series <series>, which is not stored.'],
  ],
  'what was acknowledged is still there': [
    ['a training gone with its entries', `delete from ledger where training_uuid = '<refunded>'; update credit_accounts set entry_count = 1 where user_uuid = '<dan>'; delete from trainings where uuid = '<refunded>'`, 'An event names training <refunded>, which is not stored.'],
    ['a move undone, in the calendars too', `update trainings set time = time - ${2 * HOUR} where uuid = '<moved>'; ${shiftInCalendars('<moved>', -2 * HOUR)}`, 'Training <moved> is at 2027-03-04T10:00:00.000Z, where its events do not put it.'],
    ['a grant gone, with the balance to match', forgetLastEntry('<ana>', `json_remove(packs, '$[1]')`), 'Person <ana> has 5 credits granted in the ledger, but 8 in the events.'],
    ['a person gone with their address', `delete from email_claims where user_uuid = '<idle>'; delete from users where uuid = '<idle>'`, 'An event names person <idle>, who is not stored.'],
    ['a class gone with its place', `delete from classes where uuid = '<empty>'; delete from calendar_days where ${inCalendar('<trainer>', '<empty>')}`, 'An event names class <empty>, which is not stored.'],
    ["a class's cancellation undone", `update classes set status = 'scheduled' where uuid = '<off>'`, 'Class <off> and its events disagree'],
  ],
  'an active admin remains': [
    ['the last admin deactivated', `update users set active = 0 where uuid = '<admin>'`, 'No active admin remains.'],
    ['every admin gone, and their list too', `update users set is_admin = 0, is_attendee = 1; delete from admin_roster`, 'No active admin remains.'],
    ['an admin who is not listed', `update users set is_admin = 1 where uuid = '<ana>'`, 'The list of admins differs'],
  ],
  'an address is one person': [
    ['an address that nobody claims', `delete from email_claims where user_uuid = '<ana>'`, 'Person <ana> does not hold the claim on their address.'],
    ["a claim on another's address", `update email_claims set user_uuid = '<ben>' where user_uuid = '<ana>'`, 'Person <ben> claims an address that is not theirs.'],
  ],
};

testDamages(soundStudio, DAMAGES);
