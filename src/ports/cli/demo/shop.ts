import { AdjustCredits } from '../../../app/billing/credits/adjust-credits.command.js';
import { CreateApiKey } from '../../../app/identity/api-keys/create-api-key.command.js';
import { Authenticate } from '../../../app/identity/auth/authenticate.query.js';
import type { DemoPeople, Timeline } from './timeline.js';

/** Gives the studio's shop a key, with which it sells a few packs. Returns the key's token. */
export async function connectShop(timeline: Timeline, { owner, members }: DemoPeople): Promise<string> {
  const { buses } = timeline;
  const { token } = await buses.commands.execute(new CreateApiKey(owner, { name: 'Online shop' }));
  for (const [at, { uuid }] of members.slice(0, 8).entries()) {
    const order = `Order ${1041 + at}`;
    timeline.plan(timeline.sometime(at - 7), async () => {
      const shop = await buses.queries.execute(new Authenticate(token));
      await buses.commands.execute(new AdjustCredits(shop, uuid, { amount: 5, note: order }, order));
    });
  }
  return token;
}
