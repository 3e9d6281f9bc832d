import type { Mail } from '../../app/messaging/mail/mailer.js';
import type { Translator } from '../../app/translator.js';
import { message, type MessageValue } from '../../domain/message.js';
import { escapeHtml } from '../escape-html.js';

export function emailAsText(mail: Mail, translator: Translator): string {
  const { action } = mail.content;
  const link = action ? [message('mail.layout.link', action)] : [];
  const blocks = [...paragraphsOf(mail), ...link, mail.studioName];
  return `${blocks.map((block) => translator.text(block)).join('\n\n')}\n`;
}

/** Styles are inline, because mail programs drop style sheets. Nothing is loaded from anywhere. */
export function emailAsHtml(mail: Mail, translator: Translator): string {
  const { subject, action } = mail.content;
  const html = (value: MessageValue): string => escapeHtml(translator.text(value));
  const button =
    'display:inline-block;padding:10px 18px;border-radius:8px;background:#0b7261;color:#fff;text-decoration:none';
  return [
    `<!doctype html><html lang="en"><head><meta charset="utf-8"><title>${html(subject)}</title></head>`,
    '<body><div style="max-width:540px;font:16px/1.5 system-ui,sans-serif">',
    ...paragraphsOf(mail).map((paragraph) => `<p>${html(paragraph).replace(/\r\n?|\n/g, '<br>')}</p>`),
    action ? `<p><a href="${escapeHtml(action.url)}" style="${button}">${html(action.label)}</a></p>` : '',
    `<p>${escapeHtml(mail.studioName)}</p></div></body></html>`,
  ].join('\n');
}

function paragraphsOf({ to, content }: Mail): MessageValue[] {
  return [message('mail.layout.greeting', { name: to.name }), ...content.paragraphs];
}
