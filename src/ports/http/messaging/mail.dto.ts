import { ApiSchema } from '@nestjs/swagger';
import { EMAIL } from '../identity/examples.js';
import { Field } from '../schema/field.js';

export class PasswordResetRequest {
  @Field.text({ ...EMAIL })
  email!: string;
}

export class ConfirmAddressRequest {
  @Field.text({ description: 'What follows `#token=` in the mailed link.' })
  token!: string;
}

@ApiSchema({ name: 'CalendarFeed' })
export class CalendarFeedAnswer {
  @Field.text({ description: 'Shown once. Whoever has it can read this calendar.' })
  url!: string;
}
