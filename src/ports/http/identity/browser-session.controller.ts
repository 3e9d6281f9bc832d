import { Controller, Get, Req } from '@nestjs/common';
import { ApiSchema, ApiTags } from '@nestjs/swagger';
import type { FastifyRequest } from 'fastify';
import { Authenticate } from '../../../app/identity/auth/authenticate.query.js';
import { GetUser } from '../../../app/identity/users/get-user.query.js';
import { QueryPipeline } from '../../../app/pipeline.js';
import { DomainError } from '../../../domain/errors.js';
import { Field } from '../schema/field.js';
import { Route } from '../schema/route.js';
import { SessionCookie } from './session-cookie.js';
import { UserAnswer, userAnswer } from './users.dto.js';

@ApiSchema({ name: 'BrowserSession' })
class BrowserSessionAnswer {
  @Field.object(UserAnswer, { optional: true })
  user?: UserAnswer;
}

@ApiTags('Signing in')
@Controller('auth')
export class BrowserSessionController {
  constructor(
    private readonly queries: QueryPipeline,
    private readonly cookie: SessionCookie,
  ) {}

  @Get('session')
  @Route('Who the session cookie belongs to', {
    access: 'public',
    answer: BrowserSessionAnswer,
    description:
      'A page cannot read the cookie, so it asks. Being signed out is no error: `user` is left out.',
  })
  async getBrowserSession(@Req() request: FastifyRequest): Promise<BrowserSessionAnswer> {
    const token = this.cookie.read(request);
    if (!token) return {};
    try {
      const actor = await this.queries.execute(new Authenticate(token));
      if (actor.kind !== 'person') return {};
      return { user: userAnswer(await this.queries.execute(new GetUser(actor, actor.uuid))) };
    } catch (error) {
      if (error instanceof DomainError && error.kind === 'unauthenticated') return {};
      throw error;
    }
  }
}
