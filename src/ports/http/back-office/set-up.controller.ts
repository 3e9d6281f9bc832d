import { Body, Controller, Post, Res } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import { SetUpStudio } from '../../../app/back-office/set-up/set-up-studio.command.js';
import { CommandPipeline } from '../../../app/pipeline.js';
import { MAX_NAME_LENGTH } from '../../../domain/limits.js';
import { STARTS_SESSION, THROUGH_A_LINK } from '../identity/auth.controller.js';
import { type SessionAnswer, SignInMethodRequest } from '../identity/auth.dto.js';
import { EMAIL, PERSON_NAME } from '../identity/examples.js';
import { SessionCookie } from '../identity/session-cookie.js';
import { WeeklyHoursDto } from '../scheduling/trainers.dto.js';
import { ZONE } from '../schema/examples.js';
import { Field } from '../schema/field.js';
import { Route } from '../schema/route.js';

class SetUpRequest extends SignInMethodRequest {
  @Field.text({ ...EMAIL })
  email!: string;

  @Field.text({ ...PERSON_NAME })
  displayName!: string;

  @Field.text({ description: 'What follows `#token=` in the link that `spotter serve` prints.' })
  token!: string;

  @Field.text({ optional: true, maxLength: MAX_NAME_LENGTH, example: 'Northside Strength' })
  studioName?: string;

  @Field.text({ optional: true, ...ZONE })
  timeZone?: string;

  @Field.boolean({ optional: true, description: 'Makes the first admin a trainer too.' })
  trainsPeople?: boolean;

  @Field.object(WeeklyHoursDto, { optional: true, many: true, description: 'Theirs, if they train people.' })
  weeklyHours?: WeeklyHoursDto[];
}

@ApiTags('Signing in')
@Controller('auth')
export class SetUpController {
  constructor(
    private readonly commands: CommandPipeline,
    private readonly cookie: SessionCookie,
  ) {}

  @Post('set-up')
  @Route('Become the first admin', {
    ...STARTS_SESSION,
    status: 201,
    refusals: { ...THROUGH_A_LINK, 409: ['email-taken', 'account-already-bound'] },
  })
  async setUp(
    @Body() form: SetUpRequest,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<SessionAnswer> {
    const session = await this.commands.execute(new SetUpStudio(form));
    this.cookie.set(reply, session.token);
    return session;
  }
}
