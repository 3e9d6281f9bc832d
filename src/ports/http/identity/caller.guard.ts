import { type CanActivate, type ExecutionContext, Injectable } from '@nestjs/common';
import { Reflector } from '@nestjs/core';
import { AuthenticateIdToken } from '../../../app/identity/auth/authenticate-id-token.command.js';
import { Authenticate, unauthenticated } from '../../../app/identity/auth/authenticate.query.js';
import { isIdToken } from '../../../app/identity/auth/identity-provider.js';
import { CommandPipeline, QueryPipeline } from '../../../app/pipeline.js';
import { type Actor, VISITOR } from '../../../domain/actor.js';
import { RateLimiter } from '../../rate-limiter.js';
import { type IdentifiedRequest, requestOf } from '../schema/caller.js';
import { type Access, ACCESS } from '../schema/route.js';
import { SessionCookie } from './session-cookie.js';

/** Establishes who is calling, and counts the request. What they may do is decided behind the bus. */
@Injectable()
export class CallerGuard implements CanActivate {
  constructor(
    private readonly commands: CommandPipeline,
    private readonly queries: QueryPipeline,
    private readonly reflector: Reflector,
    private readonly cookie: SessionCookie,
    private readonly limiter: RateLimiter,
  ) {}

  async canActivate(context: ExecutionContext): Promise<boolean> {
    const request = requestOf(context);
    const access = this.reflector.get<Access | undefined>(ACCESS, context.getHandler());
    if (access === 'unlimited') return true;

    let actor = VISITOR;
    try {
      if (access === 'public') this.cookie.refuseCrossSiteWrite(request);
      else actor = await this.#identify(request);
    } finally {
      this.limiter.countRequest(actor, request.ip);
    }
    request.actor = actor;
    return true;
  }

  #identify(request: IdentifiedRequest): Promise<Actor> {
    request.token = /^Bearer +(\S+)$/i.exec(request.headers.authorization ?? '')?.[1];
    if (request.token === undefined) {
      request.token = this.cookie.read(request);
      if (!request.token) throw unauthenticated();
      this.cookie.refuseCrossSiteWrite(request);
    }
    return isIdToken(request.token)
      ? this.commands.execute(new AuthenticateIdToken(request.token))
      : this.queries.execute(new Authenticate(request.token));
  }
}
