import { ApiSchema } from '@nestjs/swagger';
import type { FailedDelivery } from '../../../app/messaging/deliveries/deliveries.read-model.js';
import { CHANNEL_NAMES, type ChannelName } from '../../../domain/messaging/delivery/delivery.js';
import { formatInstant } from '../../../domain/time/instant.js';
import { Field } from '../schema/field.js';
import { PageAnswer } from '../schema/paging.js';

@ApiSchema({ name: 'FailedDelivery' })
class FailedDeliveryAnswer {
  @Field.uuid()
  uuid!: string;

  @Field.oneOf(CHANNEL_NAMES)
  channel!: ChannelName;

  @Field.uuid({ description: 'A person, or a webhook.' })
  recipientUuid!: string;

  @Field.text({ optional: true, description: "The person's name, or the webhook's address." })
  recipient?: string;

  @Field.text({ description: 'The type of its event, or what else it is.', example: 'training.scheduled' })
  topic!: string;

  @Field.instant()
  createdAt!: string;

  @Field.instant()
  failedAt!: string;

  @Field.integer({ example: 15 })
  attempts!: number;

  @Field.text({ description: 'Why the last attempt failed.' })
  problem!: string;
}

@ApiSchema({ name: 'FailedDeliveries' })
export class FailedDeliveriesAnswer extends PageAnswer {
  @Field.object(FailedDeliveryAnswer, { many: true, description: 'The latest failure first.' })
  deliveries!: FailedDeliveryAnswer[];
}

export function failedDeliveryAnswer(delivery: FailedDelivery): FailedDeliveryAnswer {
  const { uuid, channel, recipientUuid, recipientName: recipient, topic, attempts, problem = '' } = delivery;
  const times = { createdAt: formatInstant(delivery.createdAt), failedAt: formatInstant(delivery.failedAt) };
  return { uuid, channel, recipientUuid, recipient, topic, ...times, attempts, problem };
}
