import { admin, TIME, tom, verdict } from '../../../test/support/domain.js';
import { assertMayChange } from '../actor.js';
import { actorOf, ApiKey, assertManagesKeys } from './api-key.js';

const DETAILS = { uuid: 'key', name: 'Door', tokenHash: 'hash', readOnly: false };

it('is issued under a name, and revoked once', () => {
  expect(verdict(() => ApiKey.issue({ ...DETAILS, name: ' ' }, TIME))).toBe('invalid name');

  const key = ApiKey.issue(DETAILS, TIME);
  key.revoke();

  expect(verdict(() => key.revoke())).toBe('api-key-not-found');
  expect(key.state).toEqual({ ...DETAILS, revoked: true, createdAt: TIME });
  expect(key.events).toEqual([
    { type: 'api-key.created', data: { keyUuid: 'key' } },
    { type: 'api-key.revoked', data: { keyUuid: 'key' } },
  ]);
});

it.each([
  ['an admin', 'ok', 'ok', admin],
  ['a trainer', 'ok', 'forbidden', tom],
  ['a key', 'ok', 'forbidden', actorOf(DETAILS)],
  ['a read-only key', 'forbidden', 'forbidden', actorOf({ ...DETAILS, readOnly: true })],
])('%s sends a command: %s; manages keys: %s', (_, commands, keys, actor) => {
  expect([verdict(() => assertMayChange(actor)), verdict(() => assertManagesKeys(actor))]).toEqual([
    commands,
    keys,
  ]);
});
