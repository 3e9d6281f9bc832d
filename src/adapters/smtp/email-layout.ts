import type { Mailbox } from '../../app/messaging/feeds/calendar-writer.js';
import type { Mail } from '../../app/messaging/mail/mailer.js';

export function letterAsText({ to, studioName, content: { paragraphs, action } }: Mail): string {
  const link = action ? [`${action.label}:\n${action.url}`] : [];
  return `${[greeting(to), ...paragraphs, ...link, studioName].join('\n\n')}\n`;
}

/** Styles are inline, because mail programs drop style sheets. Nothing is loaded from anywhere. */
export function letterAsHtml({ to, studioName, content: { subject, paragraphs, action } }: Mail): string {
  const button =
    'display:inline-block;padding:10px 18px;border-radius:8px;background:#0b7261;color:#fff;text-decoration:none';
  return [
    `<!doctype html><html lang="en"><head><meta charset="utf-8"><title>${escaped(subject)}</title></head>`,
    '<body><div style="max-width:540px;font:16px/1.5 system-ui,sans-serif">',
    ...[greeting(to), ...paragraphs].map((text) => `<p>${escaped(text).replace(/\r\n?|\n/g, '<br>')}</p>`),
    action ? `<p><a href="${escaped(action.url)}" style="${button}">${escaped(action.label)}</a></p>` : '',
    `<p>${escaped(studioName)}</p></div></body></html>`,
  ].join('\n');
}

const greeting = ({ name }: Mailbox): string => `Hello ${name},`;

const escaped = (text: string): string => text.replace(/[&<>"']/g, (sign) => `&#${sign.charCodeAt(0)};`);
