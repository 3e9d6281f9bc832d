import { readDatabase } from './database-settings.js';
import { Environment } from './environment.js';

const read = (SPOTTER_DATABASE, others = {}) =>
  readDatabase(new Environment({ SPOTTER_DATABASE, ...others }));

it.each([
  'postgres://spotter:p%40ss@db.example.com:5432/studio?sslmode=verify-full',
  'postgresql://localhost/studio',
  'postgres://spotter@/studio?host=/run/postgresql',
])('hands %s to the driver as it is', (url) => {
  expect(read(url)).toEqual({ kind: 'postgres', url });
});

it.each([
  ['firestore://my-studio', {}, {}],
  ['firestore://my-studio/bookings', {}, { databaseId: 'bookings' }],
  ['firestore://my-studio?emulator=127.0.0.1:8080', {}, { emulator: { host: '127.0.0.1', port: 8080 } }],
  [
    'firestore://my-studio',
    { FIRESTORE_EMULATOR_HOST: '[::1]:8081' },
    { emulator: { host: '[::1]', port: 8081 } },
  ],
])('reads %s with %j', (url, others, expected) => {
  expect(read(url, others)).toEqual({
    kind: 'firestore',
    projectId: 'my-studio',
    databaseId: '(default)',
    ...expected,
  });
});

it.each([
  'mysql://localhost/studio',
  'postgres://',
  'postgres://spotter:pass#word@localhost/studio',
  'firestore://',
  'firestore://My Studio',
  'firestore://my-studio?emulator=localhost',
  'sqlite::memory:',
])('refuses %s', (url) => {
  expect(() => read(url)).toThrow('SPOTTER_DATABASE must be');
});
