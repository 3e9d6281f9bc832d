import { TIME as NOW, verdict } from '../../../../test/support/domain.js';
import { english } from '../../../../test/support/english.js';
import { User } from '../../identity/user.js';
import { message } from '../../message.js';
import { newcomer, reasonToSkip, takeDetails } from './import-rules.js';
import { assertListRows, assertListSize, MemberList } from './member-list.js';
import { Remarks } from './remarks.js';

const inEnglish = ({ listed }) => listed.map((remark) => ({ ...remark, message: english(remark.message) }));

const ANA = { line: 2, email: 'ana@example.com', packs: [] };
const DETAILS = { displayName: 'Ana', phone: '555 0100', timeZone: 'Asia/Tokyo', active: false };

function listOf(rows, options = {}) {
  const list = new MemberList(options);
  rows.forEach(({ email = ANA.email, name = 'Ana', fingerprint, ...details }, at) =>
    list.add({ line: at + 2, email, name, fingerprint: fingerprint ?? String(at), details: () => details }),
  );
  return list;
}

describe('a row', () => {
  const listWith = (email, { displayName: name = '', ...details } = {}) =>
    listOf([
      { email: ' Ana@Example.com', ...DETAILS, packs: [] },
      { email, name, packs: [], ...details },
    ]);

  it('needs only an address', () => {
    expect(listWith('ben@example.com').members).toEqual([
      { ...ANA, ...DETAILS },
      { line: 3, email: 'ben@example.com', packs: [] },
    ]);
  });

  it.each([
    ['no address', '', {}, /^There is no email address/],
    ['a bad address', 'ben', {}, /^The email must/],
    ['the address of another name', 'ANA@example.com', {}, /^ana@example.com is also the address on line 2/],
    ['too long a name', 'ben@example.com', { displayName: 'b'.repeat(201) }, /^The name must/],
    ['too long a phone number', 'ben@example.com', { phone: '5'.repeat(51) }, /^The phone must/],
    [
      'too long an address',
      `${'b'.repeat(300)}@example.com`,
      {},
      /^The email must have at most 254 characters/,
    ],
    ['a control character', 'ben@example.com', { phone: '5\u00075' }, /^The phone must be one line/],
    [
      'too many packs',
      'ben@example.com',
      { packs: Array(5000).fill({ remaining: 1 }) },
      /^The credits must be in at most \d+ packs/,
    ],
    ['an unknown zone', 'ben@example.com', { timeZone: 'Nowhere' }, /^The time zone must/],
    ['a debt', 'ben@example.com', { packs: [{ remaining: -1 }] }, /^The credits must/],
  ])('with %s is a problem of its line', (_, address, details, message) => {
    const { members, problems } = listWith(address, details);
    expect(members).toHaveLength(1);
    expect(inEnglish(problems)).toEqual([
      { line: 3, message: expect.stringMatching(message), name: details.displayName?.slice(0, 200) },
    ]);
  });

  it("is not blamed for a fault of the reader's", () => {
    const broken = () => JSON.parse('{');
    expect(() => new MemberList().add({ ...ANA, name: '', fingerprint: '', details: broken })).toThrow(
      'JSON',
    );
  });
});

describe('the rows of one person', () => {
  const [THREE, FIVE, DEBT] = [3, 5, -1].map((remaining) => ({ packs: [{ remaining }] }));
  const linesOf = ({ listed }) => listed.map(({ line }) => line);

  it('are their packs, and the first that has a detail gives it', () => {
    const { members, warnings } = listOf([
      THREE,
      { email: 'ANA@example.com', name: 'ANA', phone: '555 0100' },
      { ...FIVE, phone: '555 0199' },
    ]);
    expect(members).toEqual([
      { ...ANA, displayName: 'Ana', phone: '555 0100', packs: [...THREE.packs, ...FIVE.packs] },
    ]);
    expect(inEnglish(warnings)).toEqual([{ line: 4, message: expect.stringContaining('another phone') }]);
  });

  it('are not joined across two spellings of a domain, which a studio may hold as two people', () => {
    const list = listOf([
      { email: 'ana@bücher.example', ...THREE },
      { email: 'ana@xn--bcher-kva.example', ...FIVE },
    ]);
    expect(list.members).toMatchObject([{ email: 'ana@bücher.example', ...THREE }]);
    expect(inEnglish(list.problems)).toMatchObject([
      { line: 3, message: expect.stringContaining('another spelling') },
    ]);
  });

  it('are held to the limit of an opening balance together', () => {
    const most = { packs: [{ remaining: 1_000_000_000 }] };
    expect(linesOf(listOf([most, THREE]).problems)).toEqual([3]);
  });

  it.each([
    ['a copy of a row is', [THREE, { ...THREE, fingerprint: '0' }], [3], [3], [THREE]],
    ['another name at the address is', [THREE, { ...FIVE, name: 'Ben' }], [3], [3], [THREE]],
    ['with a pack that cannot be read, all are', [THREE, DEBT, FIVE], [3], [2, 3, 4], []],
  ])('%s skipped on request', (_, rows, problems, skipped, members) => {
    expect(linesOf(listOf(rows).problems)).toEqual(problems);
    const list = listOf(rows, { skipProblems: true });
    expect([list.problems.count, linesOf(list.skipped), list.members]).toMatchObject([0, skipped, members]);
  });
});

it('lists a problem of the whole file after any number of others', () => {
  const list = listOf(Array(200).fill({ email: '' }));
  list.refuse({ line: 300, message: message('import.row.openQuote') });
  const { listed, count } = list.problems;
  expect([count, listed.length, listed.at(-1).line, list.canSkipProblems]).toEqual([201, 100, 300, false]);
});

it('counts all remarks, and lists the first by line', () => {
  const remarks = new Remarks(2);
  for (const line of [7, 3, 5]) remarks.add(line, 'Odd.');
  expect([remarks.count, remarks.listed.map(({ line }) => line)]).toEqual([3, [3, 7]]);
});

it.each([
  ['bytes', 20 * 2 ** 20, assertListSize],
  ['rows', 100_000, assertListRows],
])('the most %s in a list are %i', (_, limit, check) => {
  expect([verdict(() => check(limit)), verdict(() => check(limit + 1))]).toEqual(['ok', 'list-too-large']);
});

describe('an import', () => {
  const stored = (state = {}) =>
    User.restore({ ...newcomer({ ...ANA, ...DETAILS }, 'ana', NOW).state, ...state });

  it.each([
    [DETAILS, DETAILS],
    [{}, { displayName: 'ana@example.com', active: true }],
    [{ email: `${'a'.repeat(210)}@example.com` }, { displayName: 'a'.repeat(200) }],
  ])('adds a newcomer as an attendee (%#)', (details, expected) => {
    expect(newcomer({ ...ANA, ...details }, 'ana', NOW).state).toMatchObject({
      roles: ['attendee'],
      ...expected,
    });
  });

  it.each([
    [{}, undefined],
    [{ roles: ['attendee', 'trainer'] }, expect.stringContaining('never changes staff')],
    [{ emailConfirmed: false }, expect.stringContaining('not confirmed')],
  ])('leaves alone only staff and unconfirmed addresses: %j', (state, expected) => {
    expect(english(reasonToSkip(stored(state)))).toEqual(expected);
  });

  it.each([
    [{ displayName: 'Ben' }, {}, 'The name of ana@example.com changes from "Ana" to "Ben".'],
    [{ displayName: 'Ａna', phone: '555 0199' }, {}, undefined],
    [{ displayName: 'Ana' }, { displayName: ANA.email }, undefined],
  ])('of %j warns only where it replaces a name', (details, state, warning) => {
    expect(english(takeDetails(stored(state), { ...ANA, ...details }))).toBe(warning);
  });

  it.each([
    [{}, {}, []],
    [{ displayName: 'Ａna' }, {}, []],
    [{ phone: '555 0199' }, { phone: undefined }, [['phone']]],
    [{ displayName: 'Anna', timeZone: 'UTC' }, {}, [['displayName', 'timeZone']]],
  ])('of %j changes only what differs', (details, state, fields) => {
    const user = stored(state);
    takeDetails(user, { ...ANA, ...details });
    expect(user.events.map(({ data }) => data.fields)).toEqual(fields);
  });
});
