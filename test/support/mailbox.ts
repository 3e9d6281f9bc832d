import { EventEmitter, once } from 'node:events';
import { createServer } from 'node:http';
import { connect } from 'node:net';
import { buffer } from 'node:stream/consumers';
import ICAL from 'ical.js';
import { simpleParser } from 'mailparser';
import { SMTPServer } from 'smtp-server';

/** The events of an iCalendar text, as a parser other than Spotter's own library reads them. */
export function eventsIn(text: string) {
  const calendar = new ICAL.Component(ICAL.parse(text));
  return calendar.getAllSubcomponents('vevent').map((event) => ({
    method: calendar.getFirstPropertyValue('method'),
    ...Object.fromEntries(
      ['uid', 'sequence', 'status', 'summary', 'description'].map((name) => [
        name,
        event.getFirstPropertyValue(name),
      ]),
    ),
    start: event.getFirstPropertyValue('dtstart').toJSDate().toISOString(),
    properties: event.getAllProperties().map(({ name }) => name),
  }));
}

/** The calendar parts that stand beside the text and the HTML, each with the method that its header announces. */
function invitationsIn(source: string, parts) {
  const boundary = /multipart\/alternative;\s+boundary="(.+)"/.exec(source)[1];
  const alternatives = source.slice(source.indexOf(`--${boundary}`), source.indexOf(`--${boundary}--`));
  if (!alternatives.includes('Content-Type: text/calendar')) return [];
  return parts
    .filter(({ filename }) => !filename)
    .map(({ headers, content }) => ({
      announced: headers.get('content-type').params.method,
      ...eventsIn(content.toString())[0],
    }));
}

export const linkIn = (mail) => /http\S+#token=\S+/.exec(mail.text)[0];
export const tokenIn = (mail) => linkIn(mail).split('#token=')[1];

/** A real SMTP server on loopback, which is closed when the test ends. */
export class Mailbox extends EventEmitter {
  /** Addresses that it refuses, and those for which it never answers. */
  readonly refused = new Set();
  readonly hanging = new Set();
  /** The passwords that it was sent, and whether each came over TLS. */
  readonly signIns = [];
  #mails = [];
  #options;
  #server;
  #proxy;
  #port = 0;

  /** `options` are smtp-server's. By default it offers neither AUTH nor STARTTLS. */
  static async open(options = {}) {
    const mailbox = new Mailbox();
    mailbox.#options = options;
    onTestFinished(() => mailbox.close());
    await mailbox.listen();
    return mailbox;
  }

  get env() {
    return { SPOTTER_SMTP_URL: `smtp://127.0.0.1:${this.#port}`, SPOTTER_MAIL_FROM: 'studio@example.com' };
  }

  /**
   * A URL that names another machine, and still leads here. The sender hands that name to a proxy on loopback without
   * looking it up, and the proxy connects to this server whatever it is asked for.
   */
  async remoteUrl(credentials: string) {
    this.#proxy = createServer().on('connect', (_, near) => {
      const far = connect(this.#port, '127.0.0.1');
      near.write('HTTP/1.1 200 OK\r\n\r\n');
      near.on('error', () => far.destroy()).pipe(far);
      far.on('error', () => near.destroy()).pipe(near);
    });
    await once(this.#proxy.listen(0, '127.0.0.1'), 'listening');
    return `smtp://${credentials}@mail.invalid:587?proxy=http://127.0.0.1:${this.#proxy.address().port}`;
  }

  /** After `close`, on the same port again. */
  async listen() {
    this.#server = new SMTPServer({
      disabledCommands: ['AUTH', 'STARTTLS'],
      disableReverseLookup: true,
      closeTimeout: 1,
      ...this.#options,
      onAuth: ({ username, password }, { secure }, done) => {
        this.signIns.push({ password, secure: Boolean(secure) });
        done(null, { user: username });
      },
      onRcptTo: ({ address }, _, done) => {
        if (this.hanging.has(address)) return this.emit('hanging');
        done(this.refused.has(address) ? new Error(`No mailbox for ${address}`) : undefined);
      },
      onData: async (stream, { envelope }, done) => {
        const source = await buffer(stream).catch((error) => {
          // A sender that stops halfway has sent no mail.
          if (error.code !== 'ECONNECTION') throw error;
        });
        if (!source) return;
        const { subject, text, html, headers, attachments } = await simpleParser(source);
        const files = attachments.filter(({ filename }) => filename);
        const isPdf = ({ contentType }) => contentType === 'application/pdf';
        const pdfs = Object.fromEntries(
          files.filter(isPdf).map(({ filename, content }) => [filename, content]),
        );
        const events = files
          .filter((file) => !isPdf(file))
          .flatMap(({ content }) => eventsIn(content.toString()));
        const invitations = invitationsIn(source.toString(), attachments);
        const to = envelope.rcptTo.map(({ address }) => address).join();
        this.#mails.push({ to, subject, text, html, headers, events, invitations, pdfs });
        done();
        this.emit('mail');
      },
    });
    // A sender that is killed resets its connection.
    this.#server.on('error', () => {});
    await once(this.#server.listen(this.#port, '127.0.0.1'), 'listening');
    this.#port = this.#server.server.address().port;
  }

  close() {
    this.#proxy?.close();
    return new Promise((resolve) => this.#server.close(resolve));
  }

  /** What has come since the last time, by address and then in order. */
  take() {
    return this.#mails.splice(0).sort((a, b) => a.to.localeCompare(b.to));
  }

  /** Waits for a mail, and takes only that one. */
  async next(to: string, subject = /./) {
    for (;;) {
      const at = this.#mails.findIndex((mail) => mail.to === to && subject.test(mail.subject));
      if (at >= 0) return this.#mails.splice(at, 1)[0];
      await once(this, 'mail');
    }
  }
}
