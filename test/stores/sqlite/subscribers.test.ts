import { MailSubscriber } from '../../../src/app/messaging/mail/mail.subscriber.js';
import { WebhookSubscriber } from '../../../src/app/messaging/webhooks/webhook.subscriber.js';
import { ok } from '../../support/client.js';
import { at } from '../../support/clock.js';
import { openReceiver } from '../../support/receiver.js';
import { openStudio } from '../../support/studio.js';

it('keeps a batch of events until every subscriber has handled it, and stores what each did once', async () => {
  const { studio, admin, ana } = await openStudio({ env: { SPOTTER_WEBHOOKS_ALLOW_PRIVATE: 'true' } });
  const receiver = await openReceiver();
  await ok(admin.post('/webhooks', { url: receiver.url }));
  await studio.work();
  await ana.book(at(3));
  const { handle } = WebhookSubscriber.prototype;
  const other = vi.spyOn(MailSubscriber.prototype, 'handle');
  vi.spyOn(WebhookSubscriber.prototype, 'handle').mockImplementationOnce(async function (...args) {
    await handle.apply(this, args);
    throw new Error('Failed after storing its deliveries');
  });

  await studio.work();
  expect(receiver.types()).toEqual([]);

  await studio.work();
  await studio.work();
  expect(receiver.types()).toEqual(['training.scheduled']);
  expect(await other.mock.lastCall[0]()).toMatchObject([{ type: 'training.scheduled' }]);
});
