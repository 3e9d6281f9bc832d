import { verdict } from '../../../../test/support/domain.js';
import { assertRoomForWebhook, validEventTypes, validWebhookUrl, wantsEvent } from './webhook.js';

it.each([
  ['https', 'ok', 'https://example.com/hook'],
  ['http', 'ok', 'http://example.com/hook'],
  ['another scheme', 'invalid url', 'git+https://example.com/hook'],
  ['no scheme', 'invalid url', 'example.com/hook'],
  ['a user name', 'invalid url', 'https://ana@example.com/'],
  ['a password', 'invalid url', 'https://:secret@example.com/'],
  ['2,000 characters', 'ok', 'https://example.com/'.padEnd(2000, 'a')],
  ['2,001 characters', 'invalid url', 'https://example.com/'.padEnd(2001, 'a')],
])('an address with %s: %s', (_, expected, url) => {
  expect(verdict(() => validWebhookUrl(url))).toBe(expected);
});

it.each([
  [undefined, undefined],
  [
    ['user.created', 'class.changed', 'user.created'],
    ['class.changed', 'user.created'],
  ],
])('the types %j are kept as %j', (given, kept) => {
  expect(validEventTypes(given)).toEqual(kept);
});

it.each([[[]], [['user.created', 'user.password-set']]])('the types %j are refused', (types) => {
  expect(verdict(() => validEventTypes(types))).toBe('invalid events');
});

it.each([
  [19, 'ok'],
  [20, 'too-many-webhooks'],
])('another webhook, with %i there: %s', (count, expected) => {
  expect(verdict(() => assertRoomForWebhook(count))).toBe(expected);
});

it.each([
  ['a later event', true, {}, undefined],
  ['an earlier one', false, { at: 9, uuid: 'c' }, undefined],
  ['a later one of the same millisecond', true, { at: 10, uuid: 'c' }, undefined],
  ['an earlier one of the same millisecond', false, { at: 10 }, undefined],
  ["one of the studio's own", false, { type: 'user.password-set' }, undefined],
  ['one that is on its list', true, {}, ['user.created']],
  ['one that is not', false, {}, ['class.changed']],
])('a webhook wants %s: %s', (_, expected, event, events) => {
  expect(
    wantsEvent({ uuid: 'b', createdAt: 10, events }, { uuid: 'a', at: 11, type: 'user.created', ...event }),
  ).toBe(expected);
});
