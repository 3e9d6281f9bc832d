import createClient from 'openapi-fetch';
import { t } from '../words/translate';
import type { components, paths } from './schema';

export type Schemas = components['schemas'];
export type User = Schemas['User'];
export type Role = User['role'];
export type Training = Schemas['Training'];
export type GroupClass = Schemas['Class'];

/** A refusal from the server, or with status 0 no answer at all. */
export class ApiError extends Error {
  constructor(
    readonly status: number,
    readonly slug: string,
    message: string,
    readonly details: Record<string, unknown> = {},
  ) {
    super(message);
  }
}

/** A command has to be sent again after a sign-in. Nobody did anything wrong, so it is not shown as a failure. */
export class InterruptedError extends Error {}

export const isRefusal = (error: unknown, slug: string): error is ApiError =>
  error instanceof ApiError && error.slug === slug;

export const isSignedOut = (error: unknown): boolean => isRefusal(error, 'unauthenticated');

export const isTransient = (error: unknown): boolean =>
  error instanceof ApiError && [0, 502, 503, 504].includes(error.status);

const TIMEOUT_MS = 30_000;
const UPLOAD_TIMEOUT_MS = 30 * 60_000;

async function send(request: Request, timeoutMs = TIMEOUT_MS): Promise<Response> {
  const response = await fetch(request, { signal: AbortSignal.timeout(timeoutMs) }).catch(() => {
    throw new ApiError(0, 'offline', t('web.errors.offline'));
  });
  if (response.ok) return response;

  // A proxy in between answers with its own page, not with our JSON.
  const body = (await response.json().catch(() => ({}))) as Partial<Schemas['Error']>;
  const { slug = 'no-answer', message = t('web.errors.noAnswer') } = body;
  throw new ApiError(response.status, slug, message, body.details);
}

export const sendUpload = (request: Request): Promise<Response> => send(request, UPLOAD_TIMEOUT_MS);

/** Typed from `openapi.yaml`. Anything but a success is thrown as an `ApiError`. */
export const api = createClient<paths>({ baseUrl: '/api', fetch: (request) => send(request) });

export async function bodyOf<Body>(call: Promise<{ data?: Body }>): Promise<Body> {
  return (await call).data as Body;
}
