import type { Store } from '../../src/adapters/store/store.js';
import { newToken } from '../../src/app/identity/token.js';
import { newUuid } from '../../src/app/new-uuid.js';
import { bookSeat } from '../../src/app/scheduling/booking/seats.js';
import { SYSTEM } from '../../src/domain/actor.js';
import { User } from '../../src/domain/identity/user.js';
import { Client, times } from './client.js';
import type { TestStudio } from './studio.js';
import { backOfficeOn, schedulingOn } from './unit-of-work.js';

/** Many signed-in attendees at once. Hashing a password for each would take most of a test's time. */
export async function addCrowd(
  store: Store,
  url: string,
  size: number,
  { credits = 5, now = Date.now() } = {},
) {
  const members = times(size, () => ({ uuid: newUuid(), token: newToken() }));
  await backOfficeOn(store, { now: () => now }).run(
    { actor: SYSTEM, lock: 'crowd' },
    ({ users, sessions, accounts }) =>
      Promise.all(
        members.map(async ({ uuid, token }, index) => {
          const user = User.add(
            { uuid, email: `${uuid}@example.com`, displayName: `Member ${index + 1}`, roles: ['attendee'] },
            now,
          );
          await users.add(user);
          sessions.add(user.signIn(token.hash, now));
          if (credits > 0)
            await accounts.update(uuid, (account) =>
              account.adjust({ uuid: newUuid(), amount: credits }, SYSTEM),
            );
        }),
      ),
  );
  return members.map(({ uuid, token }) => new Client(url, token.secret, uuid));
}

export function crowdIn(studio: TestStudio, size: number, credits = 5) {
  return addCrowd(studio.store, studio.visitor.url, size, { credits, now: studio.clock.now() });
}

/** Seats them all in one commit. A request for each would take most of a test's time. */
export function seatCrowd({ store, clock }: TestStudio, classUuid: string, crowd: Client[]) {
  return schedulingOn(store, clock).run({ actor: SYSTEM, lock: 'crowd' }, (transaction) =>
    transaction.classes.update(classUuid, async (groupClass) => {
      const settings = await transaction.studio.settings();
      const seats = crowd.map(({ uuid: attendeeUuid }) =>
        groupClass.planSeat({ uuid: newUuid(), attendeeUuid, by: 'attendee' }, settings),
      );
      for (const seat of seats) groupClass.giveSeat(seat, transaction.now);
      await Promise.all(seats.map((seat) => bookSeat(transaction, seat, SYSTEM)));
    }),
  );
}
