import { Injectable } from '@nestjs/common';
import { parse, serialize } from 'cookie';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { PublicUrl } from '../../../app/public-url.js';
import { forbidden } from '../../../domain/errors.js';
import { SESSION_LIFETIME } from '../../../domain/identity/session.js';
import { HttpSettings, SESSION_COOKIES } from '../http-settings.js';

const [DEFAULT_NAME] = SESSION_COOKIES;
const SAFE_METHODS = new Set(['GET', 'HEAD', 'OPTIONS']);

/** The web app's copy of the bearer token, out of reach of scripts. */
@Injectable()
export class SessionCookie {
  constructor(
    private readonly publicUrl: PublicUrl,
    private readonly settings: HttpSettings,
  ) {}

  /** A browser that signed in before the cookie was renamed stays signed in. */
  read(request: FastifyRequest): string | undefined {
    const cookies = parse(request.headers.cookie ?? '');
    return cookies[this.settings.sessionCookie] ?? cookies[DEFAULT_NAME];
  }

  set(reply: FastifyReply, token: string): void {
    this.#write(reply, this.settings.sessionCookie, token, SESSION_LIFETIME);
  }

  clear(reply: FastifyReply): void {
    for (const name of new Set([this.settings.sessionCookie, DEFAULT_NAME])) this.#write(reply, name, '', 0);
  }

  /** A browser adds the cookie by itself, whichever site's page sends the request. */
  refuseCrossSiteWrite({ method, headers }: FastifyRequest): void {
    if (SAFE_METHODS.has(method)) return;
    const { origin, host, 'sec-fetch-site': site } = headers;
    if (origin !== undefined && this.settings.corsOrigins.includes(origin)) return;
    const ownOrigins = [undefined, new URL(this.publicUrl.base).origin, `http://${host}`, `https://${host}`];
    if (site === undefined ? ownOrigins.includes(origin) : site === 'same-origin' || site === 'none') return;
    throw forbidden('error.forbidden.crossSite');
  }

  #write(reply: FastifyReply, name: string, value: string, lifetime: number): void {
    const secure = this.publicUrl.base.startsWith('https:');
    const options = { httpOnly: true, sameSite: 'lax', secure, path: '/', maxAge: lifetime / 1000 } as const;
    void reply.header('set-cookie', serialize(name, value, options));
  }
}
