import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import iconv from 'iconv-lite';
import { english } from '../../../test/support/english.js';
import { read } from '../../../test/support/member-file.js';
import { declaringSize, workbook } from '../../../test/support/workbook.js';

const END_OF_17_JUNE = Date.parse('2032-06-17T22:00:00Z');
const END_OF_6_JULY = Date.parse('2032-07-06T22:00:00Z');

/** One row for each of `cells`, which are the credits and the expiry. */
const withCells = (...cells) =>
  ['name;email;credits;expires', ...cells.map((rest, at) => `Ida;ida${at}@example.com;${rest}`)].join('\n');

const PEOPLE = [
  ['Renée Köhler', 'renee@example.com', [{ remaining: 4, expiresAt: END_OF_17_JUNE }]],
  ['Bo Lind', 'bo@example.com', []],
];
const CLEAN =
  'name,email,credits,expires\nRenée Köhler,renee@example.com,4,2032-06-17\nBo Lind,bo@example.com,0,\n';
const HEADER = ['Name', 'Email', 'Credits', 'Expires'];
const BO = ['Bo Lind', 'bo@example.com'];

it.each([
  ['as it is', CLEAN],
  ['with a byte-order mark', `\ufeff${CLEAN}`],
  ['in Windows-1252', iconv.encode(CLEAN, 'windows-1252')],
  ['in UTF-16 with tabs', iconv.encode(CLEAN.replaceAll(',', '\t'), 'utf-16le', { addBOM: true })],
  ['in UTF-16 without a mark', iconv.encode(CLEAN, 'utf-16be')],
  ['with accents as characters of their own', CLEAN.normalize('NFD')],
  ['with a no-break space', CLEAN.replace('Bo Lind', 'Bo\u00a0Lind')],
  ['with old Mac line ends', CLEAN.replaceAll('\n', '\r')],
  ['with mixed line ends and no last one', CLEAN.trim().replace('\n', '\r\n')],
  ['with semicolons and empty rows', `${CLEAN.replaceAll(',', ';')};;;\n  \n`],
  ['with a sep= line', `sep=|\n${CLEAN.replaceAll(',', '|')}`],
  ['with quotes and spaces', CLEAN.replace(/[^,\n]+/g, ' "$&" ')],
  ['under a title', `Members; all; by name\nEmail,desk@example.com\n\n${CLEAN}`],
  ['with its header repeated', CLEAN.replace('Bo', 'name,email,credits,expires\nBo')],
  ['with a row of units', CLEAN.replace('\n', '\n,,visits,date\n')],
  ['with totals', `${CLEAN}Total,,4,\n`],
  ['in a code fence', `\`\`\`csv\n${CLEAN}\`\`\`\n`],
  [
    'with split names, and several addresses',
    'Surname,Given name,E-mail 1 - Value,Sessions left,Valid until\nKöhler,Renée,Renee@Example.com ::: r@example.org,4,17 June 2032\nLind,Bo,Bo <bo@example.com>',
  ],
  [
    'with German headings',
    'Name;Vorname;E-Mail-Adresse;Guthaben;Gültig bis\nKöhler;Renée;renee@example.com;4,00;17.06.2032\nLind;Bo;bo@example.com;-;',
  ],
  [
    'as a workbook',
    workbook([['Members'], [], HEADER, ['Renée Köhler', 'renee@example.com', 4, { date: 48382 }], BO]),
  ],
  [
    'as a workbook that counts from 1904, with a formula and rich text',
    workbook(
      [
        HEADER,
        [
          { xml: ' t="inlineStr"><is><r><t>Ren&#233;e </t></r><r><t>Köhler</t></r><rPh><t>x</t></rPh></is>' },
          'renee@example.com',
          { xml: '><f>0.1*40</f><v>4.0000000000000009</v>' },
          { date: 46920 },
        ],
        BO,
      ],
      { date1904: true },
    ),
  ],
])('reads a list %s', async (_, file) => {
  expect(await read(file)).toMatchObject({ people: PEOPLE, problems: [], unread: [] });
});

it('names the columns that it does not understand, and takes credits before a balance', async () => {
  expect(await read('Balance,Name,,Email,Credits,Goal,\n99.50,Bo Lind,x,bo@example.com,2,,')).toMatchObject({
    people: [[...BO, [{ remaining: 2 }]]],
    unread: ['Balance', '', 'Goal'],
  });
});

it.each([
  ["'+15550123", '+15550123'],
  ['"=""0305550123"""', '0305550123'],
  ['555 0123 ::: 555 0124', '555 0123'],
])('reads the phone %s', async (written, phone) => {
  expect((await read(`name,email,phone\nBo,bo@example.com,${written}`)).members).toMatchObject([{ phone }]);
});

describe('an expiry', () => {
  it.each([
    '2032/6/17',
    '20320617',
    '17/06/2032',
    '6/17/32',
    '6/17/2032 12:00:00 AM',
    '2032-06-17 00:00:00',
    '17-Jun-32',
    'Thursday, June 17th, 2032',
    '17. Juni 2032',
    '48382',
    '2032-06-17T18:00:00-04:00',
  ])('can be written as %s', async (written) => {
    expect((await read(withCells(`1;${written}`))).members).toMatchObject([
      { packs: [{ expiresAt: END_OF_17_JUNE }] },
    ]);
  });

  it.each([
    ['a later row', withCells('1;06/07/2032', '0;17/06/2032'), {}],
    ['another column', 'name,email,credits,expires,born\nBo,bo@example.com,1,07/06/2032,12/24/1990', {}],
    ['its points', withCells('1;06.07.2032'), {}],
    ['dateOrder', withCells('1;07/06/2032'), { dateOrder: 'mdy' }],
  ])('has its order settled by %s', async (_, file, options) => {
    const { members, problems } = await read(file, options);
    expect([members[0].packs, problems]).toEqual([[{ remaining: 1, expiresAt: END_OF_6_JULY }], []]);
  });
});

it.each([
  [['12.0'], 12],
  [['1.2E+03'], 1200],
  [['１２'], 12],
  [['1,200'], 1200],
  [['1\u00a0200,00'], 1200],
  [["1'200"], 1200],
  [['3.000', '2,00'], 3000],
  [['3.000', '0.000'], 3],
])('reads the credits %j as %d', async (written, remaining) => {
  const { members, problems } = await read(withCells(...written));
  expect([members[0].packs, problems]).toEqual([[{ remaining }], []]);
});

it.each([
  ['an empty file', '', /^1: The file is empty/],
  ['no header', 'Bo,bo@example.com', /^1: No header row/],
  ['no list', 'Dear Bo,\nsee you on Monday.', /^1: No header row and no email address/],
  ['no email column', 'Name,Phone\nBo,555 0100', /^1: No column is read as the email address/],
  ['a word for credits', withCells('1', 'four'), /^3: The credits "four" are not a number/],
  ['credits for nobody', `${CLEAN},,5,`, /^4: There is no email/],
  ['half a credit', withCells('2,5'), /^2: The credits must be a whole number/],
  ['a debt', withCells('-2'), /^2: The credits must be a whole number from 0/],
  ['3 or 3000', withCells('3.000'), /^2: .* may be 3 or 3000/],
  ['31 June', withCells('1;2032-06-31'), /^2: The expiry "2032-06-31" is not a date/],
  ['undecided dates', withCells('1;06/07/2032', '1;07/08/2032'), /^2: .*"06\/07\/2032".*dateOrder/],
  ['two orders', withCells('1;17/06/2032', '1;06/17/2032'), /^3: .* with the day first/],
  ['a repeated address', `${CLEAN}Bob,BO@example.com`, /^4: bo@example.com is also the address on line 3/],
  ['a space in an address', `${CLEAN}Ida,ida berg@example.com`, /^4: The email must be an address/],
  [
    'no address, after a cell of three lines',
    'name,email,note\r\nBo,bo@example.com,"a\r\nb\nc"\r\n\r\nIda,,',
    /^6: There is no email/,
  ],
  ['an unquoted separator', 'name,email,credits\nBo,bo@example.com,1,200', /^2: This row has more cells/],
  ['an open quotation mark', `${CLEAN}"Ida,ida@example.com\nJo,jo@example.com\n`, /^4: A quotation mark/],
  [
    'a quotation mark that closes a row later',
    `${CLEAN}"Ida,ida@example.com\nJo",jo@example.com\n`,
    /^4: The name runs on/,
  ],
  ['text after a quotation mark', `${CLEAN}"Ida" Berg,ida@example.com\n`, /^4: A quotation mark/],
  [
    'a stray byte',
    Buffer.concat([Buffer.from(CLEAN), Buffer.from('Åsa,a@example.com', 'latin1')]),
    /^4: .* not in UTF-8/,
  ],
  [
    'packs that disagree',
    'name,email,credits,credit packs\nBo,bo@example.com,9,3 | 4',
    /^2: .* differ from the credit packs/,
  ],
  ['an error cell', workbook([HEADER, [], [...BO, { xml: ' t="e"><v>#N/A</v>' }]]), /^3: .* error #N\/A/],
  ['a date for credits', workbook([HEADER, [...BO, { date: 48382 }]]), /^2: The credits "2032-06-17"/],
  ['a fraction in a workbook', workbook([HEADER, [...BO, 1.125]]), /^2: The credits must be a whole number/],
  ['a number cell that holds none', workbook([HEADER, [{ xml: '><v>1x</v>' }, BO[1]]]), /^2: .* error #NUM!/],
  ['half a workbook', workbook([HEADER]).subarray(0, 300), /^1: This is not an .xlsx/],
  ['a workbook that is larger than it says', declaringSize(workbook([HEADER]), 10), /^1: .*too many bytes/],
])('names the line and the cause of %s', async (_, file, problem) => {
  expect((await read(file)).problems).toEqual([expect.stringMatching(problem)]);
});

it.each(['0.5', '-1', '1e999'])('counts the rows itself where a workbook numbers one %s', async (number) => {
  const parts = unzipSync(workbook([HEADER, BO]));
  const sheet = 'xl/worksheets/sheet2.xml';
  parts[sheet] = strToU8(strFromU8(parts[sheet]).replace('<row r="2"', `<row r="${number}"`));

  expect((await read(zipSync(parts))).members).toMatchObject([{ line: 2, email: 'bo@example.com' }]);
});

it.each([
  ['windows-1250', 'Łucja Wałęsa'],
  ['windows-1250', 'Jiří Dvořák'],
  ['windows-1251', 'Ольга Белова'],
  ['windows-1254', 'Ayşe Yılmaz'],
  ['macintosh', 'Renée Köhler'],
])('asks before it reads %s, as in %s', async (encoding, name) => {
  const file = iconv.encode(`name,email\n${name},a@example.com`, encoding);
  expect((await read(file)).problems).toEqual([
    expect.stringMatching(/^2: .*choose its encoding.*\[encoding\]/),
  ]);
  expect((await read(file, { encoding })).members).toMatchObject([{ displayName: name }]);
});

it.each([
  'Søren Bjørn Møen',
  'João Simões Conceição',
  'Hélène Lefèvre',
  'Iñigo Muñoz',
  'Niccolò D’Alì',
  'Päivi Määttä',
  'Jürgen Größe',
])('takes %s for Windows-1252', async (name) => {
  const file = iconv.encode(`name,email\n${name},a@example.com`, 'windows-1252');
  expect(await read(file)).toMatchObject({ encoding: 'windows-1252', members: [{ displayName: name }] });
});

it('tells the encoding of a longer list in another script by itself', async () => {
  const name = '山田 さくら';
  const rows = Array.from({ length: 20 }, (_, at) => `${name},a${at}@example.com`);
  const { encoding, members } = await read(iconv.encode(['name,email', ...rows].join('\n'), 'Shift_JIS'));
  expect([encoding, members[19].displayName]).toEqual(['Shift_JIS', name]);
});

it('lists 100 problems, and counts them all', async () => {
  const { problems, problemCount } = await read(withCells(...Array(3000).fill('x')));
  expect([problems.length, problemCount]).toEqual([100, 3000]);
});

it.each([
  ['100,000 rows', `name,email\n${'a,b\n'.repeat(100_001)}`],
  ['200 MB', declaringSize(workbook([HEADER]), 4_000_000_000)],
])('refuses a file past %s', async (limit, file) => {
  const { kind, reason } = await read(file).catch((error) => error);
  expect([kind, english(reason)]).toEqual(['too-large', expect.stringContaining(limit)]);
});
