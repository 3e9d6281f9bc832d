import { Body, Controller, Get, Ip, Post, Res } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import { ChangePassword } from '../../../app/identity/auth/change-password.command.js';
import { ExchangeIdToken } from '../../../app/identity/auth/exchange-id-token.command.js';
import { GetSignInOptions } from '../../../app/identity/auth/get-sign-in-options.query.js';
import { SetPasswordThroughLink } from '../../../app/identity/auth/set-password-through-link.command.js';
import { SignIn } from '../../../app/identity/auth/sign-in.command.js';
import { SignOut } from '../../../app/identity/auth/sign-out.command.js';
import { SignUp } from '../../../app/identity/auth/sign-up.command.js';
import type { SignedIn } from '../../../app/identity/auth/signed-in.js';
import { CommandPipeline, QueryPipeline } from '../../../app/pipeline.js';
import type { Actor } from '../../../domain/actor.js';
import { canonicalEmail, normalizeEmail } from '../../../domain/identity/email.js';
import { RateLimiter } from '../../rate-limiter.js';
import { Caller, CallerToken } from '../schema/caller.js';
import { Route } from '../schema/route.js';
import {
  ChangePasswordRequest,
  IdTokenRequest,
  SessionAnswer,
  SetPasswordRequest,
  SignInOptionsAnswer,
  SignInRequest,
  SignUpRequest,
} from './auth.dto.js';
import { SessionCookie } from './session-cookie.js';

export const STARTS_SESSION = { access: 'public', answer: SessionAnswer } as const;
export const THROUGH_A_LINK = {
  400: ['invalid-link'],
  401: ['invalid-id-token', 'unauthenticated'],
  403: ['passwords-off', 'firebase-off'],
};

@ApiTags('Signing in')
@Controller('auth')
export class AuthController {
  constructor(
    private readonly commands: CommandPipeline,
    private readonly queries: QueryPipeline,
    private readonly cookie: SessionCookie,
    private readonly limiter: RateLimiter,
  ) {}

  @Get('options')
  @Route('What a visitor may know before signing in', { access: 'public', answer: SignInOptionsAnswer })
  getSignInOptions(): Promise<SignInOptionsAnswer> {
    return this.queries.execute(new GetSignInOptions());
  }

  @Post('sign-up')
  @Route('Sign up as an attendee', {
    ...STARTS_SESSION,
    status: 201,
    refusals: { 403: ['sign-up-closed', 'passwords-off'], 409: ['email-taken'] },
  })
  async signUp(
    @Body() form: SignUpRequest,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<SessionAnswer> {
    return this.#remember(reply, await this.commands.execute(new SignUp(form)));
  }

  @Post('sign-in')
  @Route('Sign in', { ...STARTS_SESSION, refusals: { 401: ['invalid-credentials'], 403: ['passwords-off'] } })
  async signIn(
    @Body() { email, password }: SignInRequest,
    @Ip() address: string,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<SessionAnswer> {
    const attempt = (): Promise<SignedIn> => this.commands.execute(new SignIn(email, password));
    return this.#remember(
      reply,
      await this.limiter.limitFailures(canonicalEmail(normalizeEmail(email)), address, attempt),
    );
  }

  @Post('firebase')
  @Route('Exchange a Firebase ID token for a session', {
    ...STARTS_SESSION,
    description:
      'A first sign-in needs a verified address. It claims the person who has it, or signs up an attendee.',
    refusals: {
      401: ['invalid-id-token', 'unauthenticated'],
      403: ['firebase-off', 'email-not-verified', 'sign-up-closed'],
      409: ['person-already-bound'],
    },
  })
  async exchangeIdToken(
    @Body() { idToken, displayName }: IdTokenRequest,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<SessionAnswer> {
    return this.#remember(reply, await this.commands.execute(new ExchangeIdToken(idToken, displayName)));
  }

  @Post('set-password')
  @Route('Choose a password, or bind a Firebase account, through a one-time link', {
    ...STARTS_SESSION,
    description: "Ends the person's other sessions and links.",
    refusals: { ...THROUGH_A_LINK, 409: ['account-already-bound'] },
  })
  async setPassword(
    @Body() { token, ...method }: SetPasswordRequest,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<SessionAnswer> {
    return this.#remember(reply, await this.commands.execute(new SetPasswordThroughLink(token, method)));
  }

  @Post('change-password')
  @Route("Change one's own password", {
    answer: SessionAnswer,
    description: 'Ends every session, and answers with a new one.',
    refusals: { 400: ['wrong-password'], 403: ['passwords-off'] },
  })
  async changePassword(
    @Caller() actor: Actor,
    @Body() { currentPassword, newPassword }: ChangePasswordRequest,
    @Ip() address: string,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<SessionAnswer> {
    const attempt = (): Promise<SignedIn> =>
      this.commands.execute(new ChangePassword(actor, currentPassword, newPassword));
    return this.#remember(reply, await this.limiter.limitFailures(actor.uuid, address, attempt));
  }

  @Post('sign-out')
  @Route('End this session', {
    description: 'With an ID token, ends that Firebase sign-in and earlier ones.',
  })
  async signOut(
    @Caller() actor: Actor,
    @CallerToken() token: string,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<void> {
    await this.commands.execute(new SignOut(actor, token));
    this.cookie.clear(reply);
  }

  #remember(reply: FastifyReply, session: SignedIn): SessionAnswer {
    this.cookie.set(reply, session.token);
    return session;
  }
}
