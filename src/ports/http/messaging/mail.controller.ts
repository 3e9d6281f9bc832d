import { Body, Controller, Ip, Post } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { ConfirmAddress } from '../../../app/identity/auth/confirm-address.command.js';
import { RequestConfirmation } from '../../../app/messaging/mail/request-confirmation.command.js';
import { RequestPasswordReset } from '../../../app/messaging/mail/request-password-reset.command.js';
import { SendTestMail } from '../../../app/messaging/mail/send-test-mail.command.js';
import { CommandPipeline } from '../../../app/pipeline.js';
import type { Actor } from '../../../domain/actor.js';
import { canonicalEmail, normalizeEmail } from '../../../domain/identity/email.js';
import { RateLimiter } from '../../rate-limiter.js';
import { Caller } from '../schema/caller.js';
import { FORBIDDEN, Route } from '../schema/route.js';
import { ConfirmAddressRequest, PasswordResetRequest } from './mail.dto.js';

@ApiTags('Messages')
@Controller()
export class MailController {
  constructor(
    private readonly commands: CommandPipeline,
    private readonly limiter: RateLimiter,
  ) {}

  @Post('auth/password-reset')
  @Route('Ask for a mail with a link to choose a new password', {
    access: 'public',
    description:
      "The answer is the same whether or not the address is known. The link's token goes to `/auth/set-password`.",
    refusals: { 403: ['passwords-off'], 409: ['mail-off'] },
  })
  requestPasswordReset(@Body() { email }: PasswordResetRequest, @Ip() address: string): Promise<void> {
    this.limiter.countPasswordReset(canonicalEmail(normalizeEmail(email)), address);
    return this.commands.execute(new RequestPasswordReset(email));
  }

  @Post('auth/confirm-address')
  @Route('Confirm an address through the link that was mailed to it', {
    access: 'public',
    refusals: { 400: ['invalid-link'] },
  })
  confirmAddress(@Body() { token }: ConfirmAddressRequest): Promise<void> {
    return this.commands.execute(new ConfirmAddress(token));
  }

  @Post('users/current/confirmation-mail')
  @Route("Ask for a new mail with a link to confirm one's address", {
    description: 'Nothing is sent if the address is already confirmed.',
    refusals: { ...FORBIDDEN, 409: ['mail-off'] },
  })
  requestConfirmation(@Caller() actor: Actor): Promise<void> {
    this.limiter.countConfirmationMail(actor);
    return this.commands.execute(new RequestConfirmation(actor));
  }

  @Post('test-mail')
  @Route('Send oneself a test mail', { refusals: { ...FORBIDDEN, 409: ['mail-off', 'mail-not-sent'] } })
  sendTestMail(@Caller() actor: Actor): Promise<void> {
    return this.commands.execute(new SendTestMail(actor));
  }
}
