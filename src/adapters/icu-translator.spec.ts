import { lines, message, sentences } from '../domain/message.js';
import { IcuTranslator } from './icu-translator.js';

const translator = new IcuTranslator();
const greeting = (name) => message('mail.layout.greeting', { name });

it('translates a message that is the value of another', () => {
  const title = message('feed.title.training', { name: 'Tom' });
  const time = message('mail.dateAndTime', { date: '3 March', time: '10:00' });

  expect(translator.text(message('mail.booked.subject', { title, time }))).toBe(
    'Booked: Training with Tom, 3 March at 10:00',
  );
});

it.each([
  [['Ana'], 'Hello Ana,'],
  [['Ana', 'Ben'], 'Hello Ana and Ben,'],
  [['Ana', 'Ben', message('audit.actor.system')], 'Hello Ana, Ben and Spotter,'],
])('writes %j as a list', (names, expected) => {
  expect(translator.text(greeting(names))).toBe(expected);
});

it('puts a space between sentences, and a line break between lines', () => {
  const parts = [greeting('Ana'), greeting('Ben')];

  expect(translator.text(sentences(...parts))).toBe('Hello Ana, Hello Ben,');
  expect(translator.text(lines(parts))).toBe('Hello Ana,\nHello Ben,');
});

it.each(['{name}', "O'Neil '{'", '{n, plural, other {#}', '<b>Ana</b> & co', 'mail.test.body'])(
  "leaves people's text as it is: %s",
  (text) => {
    expect(translator.text(text)).toBe(text);
    expect(translator.text(greeting(text))).toBe(`Hello ${text},`);
    expect(translator.text(greeting([greeting(text)]))).toBe(`Hello Hello ${text},,`);
  },
);

it.each([
  [1, '1 credit will expire soon'],
  [1200, '1200 credits will expire soon'],
])('chooses the plural form for %i', (credits, expected) => {
  expect(translator.text(message('mail.expiry.subject', { credits }))).toBe(expected);
});
