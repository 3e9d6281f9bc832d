import type { MailSettings } from '../../adapters/smtp/mail-settings.js';
import { badSetting, type Environment } from './environment.js';

const A_SENDER = 'an address, such as hello@example.com or Northside <hello@example.com>';

export function readMail(env: Environment): MailSettings | undefined {
  const smtpUrl = env.read(
    'SPOTTER_SMTP_URL',
    'an address such as smtps://USER:PASSWORD@HOST:465',
    smtpAddress,
  );
  const from = env.read('SPOTTER_MAIL_FROM', A_SENDER, sender);
  if (smtpUrl === undefined) return undefined;
  if (!from) throw badSetting(`SPOTTER_SMTP_URL needs SPOTTER_MAIL_FROM too: ${A_SENDER}.`);
  return { smtpUrl, from };
}

function smtpAddress(text: string): string | undefined {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  return url && /^smtps?:$/.test(url.protocol) && url.hostname ? text : undefined;
}

function sender(text: string): MailSettings['from'] | undefined {
  const [, name, address = text] = /^"?([^<>"]*?)"?\s*<(.*)>$/.exec(text) ?? [];
  return /^[^\s@<>,;"]+@[^\s@<>,;"]+$/.test(address) ? { address, name: name || undefined } : undefined;
}
