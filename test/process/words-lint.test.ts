import { ESLint, Linter } from 'eslint';
import { fileURLToPath } from 'node:url';
import typescript from 'typescript-eslint';
import { noLiteralText } from '../../scripts/eslint/no-literal-text.js';

const RULE = 'spotter/no-literal-text';

const complaintsAbout = (code: string) =>
  new Linter()
    .verify(
      code,
      {
        files: ['*.tsx'],
        languageOptions: { parser: typescript.parser },
        plugins: { spotter: { rules: { 'no-literal-text': noLiteralText } } },
        rules: { [RULE]: 'error' },
      },
      'screen.tsx',
    )
    .map(({ ruleId, message }) => ruleId ?? message);

it.each([
  '<Text>Nothing booked</Text>',
  '<Text>{amount} credits</Text>',
  '<>Zurück</>',
  "<Text>{'free'}</Text>",
  "<Text>{full ? 'full' : seats}</Text>",
  "<Text>{late && 'late'}</Text>",
  "<Text>{[name, 'late'].join(' · ')}</Text>",
  '<Input label="Name" />',
  '<Input placeholder="optional" />',
  '<Button aria-label="close" />',
  '<img alt="logo" />',
  '<Select nothingFoundMessage="none" />',
  '<Page title={`${role}s`} />',
  "<Page title={name ?? 'person'} />",
  '<Balance anyProp="Add some first." />',
  "<Figures columns={['No-shows']} />",
  "const options = [{ value: 'auto', label: 'automatic' }]",
  "const props = { 'aria-label': 'close' }",
  "const STATUSES = { canceled: 'Canceled' }",
  "const explain = { 'email-taken': 'Someone has it already.' }",
  "function Dialog({ dismiss = 'back' }) {}",
  "const label = 'free' as const",
  "document.title = 'bookings'",
  "toast('saved')",
  "throw new Error('Choose an event.')",
  "new ApiError(0, 'offline', 'The studio cannot be reached.')",
  "const price = () => 'Free'",
  "const state = () => 'Searching…'",
  'const left = (amount) => `${amount} left`',
  "const left = (amount) => amount + ' left'",
  "names.join(' and ')",
  'const facts = [`${minutes} min`, price].filter(Boolean)',
  'const seats = `${amount} taken${rest}`',
  "const shout = 'Sold out'.toUpperCase()",
  "t('web.people.invite', { who: 'a trainer' })",
])('refuses %s', (code) => {
  expect(complaintsAbout(code)).toEqual([RULE]);
});

it.each([
  "<Text>{t('web.home.menu')}</Text>",
  "<Input label={t(own ? 'web.account.title' : 'web.people.title')} />",
  "<Text>{t('web.people.clear', { role: 'trainer' })}</Text>",
  "<Text>{first} · {second}{' '}(12)</Text>",
  '<Page title={`${title} · ${studio.name}`} />',
  "<Text>{status === 'canceled' ? one : other}</Text>",
  '<img alt="" />',
  '<Input placeholder="https://" name="displayName" autoComplete="section-one email" />',
  '<ul className="card rows" />',
  "<Grid eventClass={() => 'event one-line'} />",
  "<ul className={wide ? 'card wide' : `card ${kind}`} />",
  '<Link to={`/people/${uuid}?tab=credits`} rel="noopener noreferrer" />',
  '<Text key={`group ${id}`} />',
  '<Group gap="0 8px" flex="1 0 auto" pt="clamp(24px, 10vh, 120px)" bd="1px solid red" />',
  "<div style={{ gridArea: 'main side', fontFamily: 'Inter' }} />",
  "const menu = { group: 'Manage' }",
  "const headers = { 'Content-Type': 'text/csv', Authorization: `Bearer ${token}` }",
  "send({ 'Idempotency-Key': key })",
  "response.headers.get('Location')",
  "if (event.key === 'Home') close()",
  "switch (event.key) { case 'End': }",
  "['Enter', 'Escape', 'ArrowDown'].includes(event.key)",
  "form.querySelector(':is(input, select, textarea):invalid')",
  "useMediaQuery('(min-width: 48em)')",
  "usePreview('BookingPreview', 'UTC', 'en-GB', 'Europe/Berlin')",
  'const wallClock = `${date}T${time}`',
  "type User = Schemas['User']",
  "import { Button } from '@mantine/core'",
  "console.warn('The worker did not start.')",
])('accepts %s', (code) => {
  expect(complaintsAbout(code)).toEqual([]);
});

it('is turned on for the web app', async () => {
  const eslint = new ESLint({ cwd: fileURLToPath(new URL('../../', import.meta.url)) });
  const { rules } = await eslint.calculateConfigForFile('web/src/main.tsx');
  expect(rules[RULE]).toEqual([2]);
});
