import { IssueSetUpLink } from '../../src/app/back-office/set-up/issue-set-up-link.command.js';
import { Client, ok } from '../support/client.js';
import { at } from '../support/clock.js';
import { PASSWORD, TestStudio } from '../support/studio.js';

test('a new studio goes from its set-up link to a training that is booked, moved and canceled', async () => {
  const { server, visitor } = await TestStudio.empty();
  const link = await server.commands.execute(new IssueSetUpLink());
  const signedIn = ({ token, uuid }) => new Client(visitor.url, token, uuid);

  const owner = signedIn(
    await ok(
      visitor.post('/auth/set-up', {
        token: link.split('#token=')[1],
        email: 'tom@example.com',
        displayName: 'Tom',
        password: PASSWORD,
        timeZone: 'Europe/Berlin',
        trainsPeople: true,
        weeklyHours: [{ day: 'wednesday', from: '09:00', to: '11:00' }],
      }),
    ),
  );
  const ana = signedIn(
    await ok(
      visitor.post('/auth/sign-up', { email: 'ana@example.com', displayName: 'Ana', password: PASSWORD }),
    ),
  );
  await ok(owner.post(`/users/${ana.uuid}/credits`, { amount: 5 }));

  const { slots } = await ana.read(`/trainers/${owner.uuid}/slots?from=2027-03-03&to=2027-03-03`);
  expect(slots.map(({ time }) => time)).toEqual([at(3, '08:00'), at(3, '09:00')]);

  const uuid = await ana.book(slots[0].time, { notes: 'Leg day' });
  expect(await ana.balance()).toBe(4);

  await ok(ana.put(`/trainings/${uuid}/reschedule`, { time: slots[1].time }));
  expect((await owner.read('/trainings')).trainings).toMatchObject([
    { uuid, user: 'Ana', trainer: 'Tom', time: at(3, '09:00'), notes: 'Leg day' },
  ]);

  await ok(ana.delete(`/trainings/${uuid}`));
  const { entries } = await ana.read(`/users/${ana.uuid}/ledger`);
  expect(entries.map(({ reason, amount }) => [reason, amount])).toEqual([
    ['refunded', 1],
    ['booked', -1],
    ['granted', 5],
  ]);
});
