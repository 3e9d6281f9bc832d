import { createTransport, type SendMailOptions, type Transporter } from 'nodemailer';
import type { Clock } from '../../app/clock.js';
import { NotDelivered } from '../../app/messaging/deliveries/channel.js';
import type { CalendarWriter, Mailbox } from '../../app/messaging/feeds/calendar-writer.js';
import { type Mail, Mailer } from '../../app/messaging/mail/mailer.js';
import type { Translator } from '../../app/translator.js';
import { emailAsHtml, emailAsText } from './email-layout.js';
import type { MailSettings } from './mail-settings.js';
import { requiresTls } from './requires-tls.js';

const CONNECT_LIMIT_MS = 10_000;

const PROBLEMS: Record<string, string> = {
  EAUTH: 'The mail server refused the user name or password',
  EDNS: "The mail server's name was not found",
  EENVELOPE: 'The mail server refused the sender or the recipient',
  EMESSAGE: 'The mail server refused the message',
  ETIMEDOUT: 'The mail server did not answer in time',
  ETLS: 'No secure connection to the mail server could be made',
};

export class SmtpMailer extends Mailer {
  readonly isSetUp = true;
  readonly #transport: Transporter;

  constructor(
    private readonly settings: MailSettings,
    private readonly calendars: CalendarWriter,
    private readonly translator: Translator,
    private readonly clock: Clock,
  ) {
    super();
    this.#transport = createTransport({
      url: settings.smtpUrl,
      requireTLS: requiresTls(settings.smtpUrl),
      connectionTimeout: CONNECT_LIMIT_MS,
      greetingTimeout: CONNECT_LIMIT_MS,
    });
  }

  async send(mail: Mail, signal: AbortSignal): Promise<void> {
    const { address, name = mail.studioName } = this.settings.from;
    const from = { name: oneLine(name), address };
    const { icalEvent, attachments = [] } = this.#invitations(mail, from);
    const { pdf } = mail.content;
    const message: SendMailOptions = {
      from,
      to: { name: oneLine(mail.to.name), address: mail.to.address },
      subject: oneLine(this.translator.text(mail.content.subject)),
      // The same on every attempt, so that a mailbox can tell a repeat.
      messageId: `<${mail.uuid}@${address.split('@').at(-1)}>`,
      date: new Date(this.clock.now()),
      headers: { 'Auto-Submitted': 'auto-generated' },
      text: emailAsText(mail, this.translator),
      html: emailAsHtml(mail, this.translator),
      icalEvent,
      attachments: [
        ...attachments,
        ...(pdf ? [{ filename: pdf.fileName, contentType: 'application/pdf', content: pdf.bytes }] : []),
      ],
      signal,
    };
    await this.#transport.sendMail(message).catch((error: SmtpError) => {
      throw new NotDelivered(problemOf(error));
    });
  }

  /**
   * Outlook takes only an alternative part for an invitation. A mail has one of those, and RFC 5546 allows one UID in it,
   * so a series comes as files: an invitation to its first date alone would pass for all of them.
   */
  #invitations({ content: { entries = [] }, to }: Mail, from: Mailbox): SendMailOptions {
    const invitations = entries.map((entry) => ({
      method: entry.canceled ? 'CANCEL' : 'REQUEST',
      content: this.calendars.invitation(entry, from, to, this.clock.now()),
    }));
    if (invitations.length === 1) return { icalEvent: { ...invitations[0], filename: 'training.ics' } };
    return {
      attachments: invitations.map(({ method, content }, at) => ({
        filename: `training-${at + 1}.ics`,
        contentType: `text/calendar; charset=utf-8; method=${method}`,
        content,
      })),
    };
  }
}

const oneLine = (text: string): string => text.replace(/[\p{Cc}\p{Zl}\p{Zp}]+/gu, ' ');

interface SmtpError {
  readonly code?: string;
  readonly command?: string;
  readonly responseCode?: number;
  readonly message: string;
}

/** Only codes are kept, because a server's own words often quote the address. */
function problemOf(error: SmtpError): string {
  const { code = '', responseCode, message } = error;
  if (lacksStartTls(error)) {
    return `The mail server offers no STARTTLS (${responseCode}), so nothing was sent: a password would travel in clear. Use smtps://, or allow that with ?requireTLS=false.`;
  }
  const kind = code === 'ESOCKET' && /certificate|SSL|TLS/.test(message) ? 'ETLS' : code;
  if (kind === 'ETLS' && message.includes('certificate')) {
    return "The mail server's certificate is not trusted, has expired or bears another name. For a private certificate authority, set NODE_EXTRA_CA_CERTS.";
  }
  const detail = responseCode ?? /\bE[A-Z]{4,}\b/.exec(code === 'ESOCKET' ? message : '')?.[0] ?? code;
  return `${PROBLEMS[kind] ?? 'The mail server could not be reached'}${detail ? ` (${detail})` : ''}.`;
}

/** It refused the command, or is too old to know EHLO, which STARTTLS builds on. */
function lacksStartTls({ command, responseCode, message }: SmtpError): boolean {
  return responseCode !== undefined && (command === 'STARTTLS' || message.includes('required STARTTLS'));
}
