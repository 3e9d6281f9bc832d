import { applyDecorators, Headers, HttpCode, SetMetadata, type Type } from '@nestjs/common';
import { ApiHeader, ApiOperation, type ApiOperationOptions, ApiResponse } from '@nestjs/swagger';
import { ErrorAnswer } from './answers.js';
import { RefuseStrayFields } from './stray-fields.js';

export const ACCESS = Symbol('access');

/** `public` needs no sign-in. `unlimited` is also outside the rate limits, for probes and Stripe's webhook. */
export type Access = 'signed-in' | 'public' | 'unlimited';

interface RouteOptions {
  readonly description?: string;
  /** 200 with an answer and 204 without one, unless this says otherwise. */
  readonly status?: number;
  readonly answer?: Type<object> | [Type<object>];
  /** The type of an answer that is not JSON. */
  readonly media?: string;
  /** What `?dryRun=true` answers, with 200. */
  readonly preview?: Type<object>;
  readonly headers?: Record<string, string>;
  readonly access?: Access;
  /** The requests that Spotter makes as a result. */
  readonly callbacks?: ApiOperationOptions['callbacks'];
  /** The slugs that are particular to this route, by status. */
  readonly refusals?: Record<number, readonly string[]>;
}

const RATE_LIMITED = ApiResponse({
  status: 429,
  type: ErrorAnswer,
  description: '`rate-limited`',
  headers: { 'Retry-After': { description: 'Seconds to wait.', schema: { type: 'integer' } } },
});

/** What a route answers and who may reach it, for the server and for `openapi.yaml` alike. */
export function Route(summary: string, options: RouteOptions = {}): MethodDecorator {
  const {
    description,
    answer,
    media,
    access = 'signed-in',
    status = (answer ?? media) ? 200 : 204,
  } = options;
  const headers = Object.entries(options.headers ?? {}).map(
    ([name, meaning]) => [name, { description: meaning, schema: { type: 'string' } }] as const,
  );
  const refusals: Record<number, string[]> = { 400: ['invalid-request'] };
  if (access === 'signed-in') refusals[401] = ['unauthenticated'];
  for (const [code, slugs] of Object.entries(options.refusals ?? {}))
    (refusals[Number(code)] ??= []).push(...slugs);

  return applyDecorators(
    HttpCode(status),
    SetMetadata(ACCESS, access),
    RefuseStrayFields,
    ApiOperation({
      summary,
      description,
      callbacks: options.callbacks,
      ...(access === 'signed-in' ? {} : { security: [] }),
    }),
    ApiResponse({
      status,
      ...(media ? { content: { [media]: { schema: { type: 'string' } } } } : { type: answer }),
      description: 'Done.',
      headers: headers.length > 0 ? Object.fromEntries(headers) : undefined,
    }),
    ...(options.preview
      ? [ApiResponse({ status: 200, type: options.preview, description: 'A dry run. Nothing is stored.' })]
      : []),
    ...Object.entries(refusals).map(([code, slugs]) =>
      ApiResponse({
        status: Number(code),
        type: ErrorAnswer,
        description: [...new Set(slugs)].map((slug) => `\`${slug}\``).join(', '),
      }),
    ),
    ...(access === 'unlimited' ? [] : [RATE_LIMITED]),
    ApiResponse({
      status: 'default',
      type: ErrorAnswer,
      description: 'Any other error, such as 413 or 503.',
    }),
  );
}

export const FORBIDDEN = { 403: ['forbidden'] } as const;

export const IdempotencyKey = (): ParameterDecorator => (target, method, position) => {
  const descriptor = Object.getOwnPropertyDescriptor(target, method as string) as PropertyDescriptor;
  const description =
    "Any text of up to 255 characters. A repeat with the same key does nothing, and gets the first success's answer.";
  ApiHeader({ name: 'Idempotency-Key', required: false, description })(target, method as string, descriptor);
  Headers('Idempotency-Key')(target, method, position);
};

export const ABOUT_A_PERSON = { ...FORBIDDEN, 404: ['user-not-found'] } as const;
