import { isUpcoming } from './calendar.js';
import { credit, NEVER, newPack } from './credits.js';
import { followZones } from './hours.js';
import { forAdmins, isStaff, worksAs } from './studio.js';
import { endOfDate } from './time.js';
import { extendDue } from './timetable.js';

const plain = (email) => email.trim().toLowerCase();
const ownerOf = (studio, email) =>
  studio.all('people', (each) => !each.erased && each.email === plain(email))[0];
const hasAdmin = (studio) => studio.all('people', (each) => worksAs(each, 'admin')).length > 0;

function admit({ studio, refuse }, email, roles, emailConfirmed) {
  refuse('email-taken', Boolean(ownerOf(studio, email)));
  const person = { email: plain(email), roles, emailConfirmed, active: true, erased: false };
  return studio.add('people', plain(email).split('@')[0], person);
}

function changeAccess({ studio, refuse }, id, changes) {
  const wasAdmin = worksAs(studio.people.get(id), 'admin');
  const person = studio.people.get(studio.put('people', id, changes));
  const isStranded = (each) =>
    isUpcoming(studio, each) &&
    ['attendee', 'trainer'].some((role) => each[role] === id && !worksAs(person, role));
  refuse('last-admin', wasAdmin && !hasAdmin(studio));
  refuse(
    'has-upcoming-trainings',
    ['trainings', 'classes'].some((kind) => studio.all(kind, isStranded).length > 0),
  );
  if (worksAs(person, 'attendee')) return person;
  for (const { id: name, waitlist } of studio.all(
    'classes',
    (each) => isUpcoming(studio, each) && each.waitlist.includes(id),
  ))
    studio.put('classes', name, { waitlist: waitlist.filter((waiting) => waiting !== id) });
  return person;
}

const typeFields = ({ durationMinutes, bufferMinutes, credits, active }, before) => ({
  duration: durationMinutes ?? before.duration,
  buffer: bufferMinutes ?? before.buffer,
  cost: credits ?? before.cost,
  active: active ?? before.active,
});

export const PEOPLE_RULES = {
  addPerson: forAdmins((attempt, { form }) => admit(attempt, form.email, form.roles, true)),

  signUp(attempt, { form }) {
    attempt.refuse('sign-up-closed', !attempt.studio.policy.selfSignUp || !hasAdmin(attempt.studio));
    return admit(attempt, form.email, ['attendee'], false);
  },

  changePerson: forAdmins((attempt, { person: id, form }) => {
    const person = changeAccess(attempt, id, form);
    attempt.refuse('user-erased', person.erased);
    attempt.refuse('email-not-confirmed', isStaff(person) && !person.emailConfirmed);
  }),

  erasePerson: forAdmins((attempt, { person }) => {
    changeAccess(attempt, person, { erased: true, active: false, emailConfirmed: false });
  }),

  importMembers: forAdmins((attempt, { form }) => {
    const { studio } = attempt;
    for (const { email, credits, expires } of form.members) {
      const person = ownerOf(studio, email) ?? studio.people.get(admit(attempt, email, ['attendee'], true));
      const expiry = expires ? endOfDate(studio.policy.timeZone, expires) : NEVER;
      if (isStaff(person) || !person.emailConfirmed || studio.accounts.has(person.id)) continue;
      if (studio.now < expiry)
        credit(studio, person.id, [newPack(studio, expiry, credits)], 'imported', person.id);
    }
  }),
};

export const STUDIO_RULES = {
  changeSettings: forAdmins(({ studio, refuse }, { form }) => {
    refuse('invalid-request', form.freeCancelHours > 720 || form.maxBookingsPerWeek === 0);
    studio.put('settings', 'studio', form);
    if (form.timeZone) followZones(studio);
    if (form.bookingHorizonWeeks) extendDue(studio);
  }),

  addType: forAdmins(({ studio }, { form, rooms }) =>
    studio.add('types', form.name, {
      rooms,
      ...typeFields(form, { active: true }),
      age: Number(form.name.slice(4)),
    }),
  ),

  changeType: forAdmins(({ studio }, { type, form, rooms }) => {
    if (rooms) studio.put('types', type, { rooms });
    studio.put('types', type, typeFields(form, studio.types.get(type)));
  }),
};
