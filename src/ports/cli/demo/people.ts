import type { WeeklyHours } from '../../../domain/scheduling/calendar/schedule.js';
import { type Weekday, WEEKDAYS } from '../../../domain/time/calendar-date.js';

/** Everyone here is made up. */
export const DEMO_PASSWORD = 'spotter-demo';

const on = (days: readonly Weekday[], from: string, to: string): WeeklyHours[] =>
  days.map((day) => ({ day, from, to }));
const WORKDAYS = WEEKDAYS.slice(0, 5);

export const OWNER = { displayName: 'Nora Lindqvist', email: 'admin@example.com' };

export const TRAINERS = [
  {
    displayName: 'Tom Berger',
    email: 'trainer@example.com',
    weeklyHours: [
      ...on(WORKDAYS, '07:00', '12:00'),
      ...on(WORKDAYS, '16:00', '19:00'),
      ...on(['saturday'], '09:00', '13:00'),
    ],
  },
  {
    displayName: 'Priya Raman',
    email: 'priya@example.com',
    weeklyHours: [...on(WORKDAYS, '12:00', '20:00'), ...on(['sunday'], '10:00', '14:00')],
  },
  {
    displayName: 'Marcus Okafor',
    email: 'marcus@example.com',
    weeklyHours: on(['monday', 'wednesday', 'friday', 'saturday'], '08:00', '15:00'),
  },
];

/** The member whose sign-in is printed. */
export const ANA = { displayName: 'Ana Silva', email: 'attendee@example.com' };

/** Her sign-in is printed too. She has no credits, so the shop can be tried as her. */
export const NEWCOMER = { displayName: 'Lena Vogt', email: 'newcomer@example.com' };

export const OTHER_MEMBERS = (
  'Ben Carter, Chloé Martin, Daniel Weiss, Elif Yılmaz, Felix Braun, Grace Kim, Hugo Almeida, Ines Novak, ' +
  'Jonas Meyer, Keiko Tanaka, Liam Doyle, Maya Cohen, Nils Eriksen, Olivia Grant, Pavel Horák, Quinn Baker, ' +
  'Rosa Jiménez, Samir Haddad, Tessa Visser, Umar Farooq, Vera Petrova, Will Turner, Xenia Pappas, Yusuf Demir, ' +
  "Zoë O'Neil, Amara Diallo, Bruno Costa, Clara Fischer, Dev Patel, Emma Larsen, Finn Walsh, Greta Hoffmann, " +
  'Henrik Dahl, Isla Murray, José Ortega'
)
  .split(', ')
  .map((displayName) => ({
    displayName,
    email: `${displayName
      .normalize('NFD')
      .toLowerCase()
      .replace(' ', '.')
      .replace('ı', 'i')
      .replace(/[^a-z.]/g, '')}@example.com`,
  }));

export const NOTES = [
  'Deadlift technique, please.',
  'Left knee is sore: no jumps.',
  'Training for a half marathon.',
  'First time back after a break.',
  'Shoulders and core.',
];
