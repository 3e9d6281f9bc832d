import type { NewsEvent } from '../../../domain/messaging/news.js';

/** What an event is about, as the public API shows it. The port that defines those shapes provides this. */
export abstract class WebhookData {
  abstract of(event: NewsEvent): Promise<object>;
}
