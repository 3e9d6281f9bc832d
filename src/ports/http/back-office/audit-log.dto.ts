import { ApiSchema } from '@nestjs/swagger';
import type { AuditEntry } from '../../../app/back-office/audit/audit-entry.js';
import { formatInstant } from '../../../domain/time/instant.js';
import { PERSON_NAME } from '../identity/examples.js';
import { ZONE } from '../schema/examples.js';
import { Field } from '../schema/field.js';
import { PageAnswer, RangePageQuery } from '../schema/paging.js';

export class AuditLogQuery extends RangePageQuery {
  @Field.uuid({ optional: true, description: 'Events about this person, or by them.' })
  userUuid?: string;

  @Field.uuid({ optional: true, description: "Instead of `userUuid`: one training's history." })
  trainingUuid?: string;

  @Field.text({
    optional: true,
    ...ZONE,
    description:
      "The IANA time zone of the range's dates and of the times in `text`. By default, the studio's.",
  })
  timeZone?: string;
}

@ApiSchema({ name: 'AuditActor' })
class AuditActorAnswer {
  @Field.text({
    description: 'Such as `person`, or `system` for Spotter and its command line.',
    example: 'person',
  })
  kind!: string;

  @Field.uuid({ optional: true })
  uuid?: string;

  @Field.text(PERSON_NAME)
  name!: string;
}

@ApiSchema({ name: 'AuditEvent' })
export class AuditEventAnswer {
  @Field.uuid()
  uuid!: string;

  @Field.text({ example: 'credits.granted' })
  type!: string;

  @Field.instant()
  at!: string;

  @Field.object(AuditActorAnswer)
  actor!: AuditActorAnswer;

  @Field.text({
    description:
      "For people, with today's names and with times in the studio's zone. Its wording may change.",
    example: 'Maya Okafor gave Ana Silva 10 credits. That made 12.',
  })
  text!: string;

  @Field.uuid({ optional: true })
  userUuid?: string;

  @Field.uuid({ optional: true })
  trainerUuid?: string;

  @Field.uuid({ optional: true })
  trainingUuid?: string;

  @Field.uuid({ optional: true })
  classUuid?: string;
}

@ApiSchema({ name: 'AuditLog' })
export class AuditLogAnswer extends PageAnswer {
  @Field.object(AuditEventAnswer, { many: true, description: 'Newest first.' })
  events!: AuditEventAnswer[];
}

export const auditEventAnswer = (entry: AuditEntry): AuditEventAnswer => ({
  ...entry,
  at: formatInstant(entry.at),
});
