import { type CanActivate, type ExecutionContext, type Type, UseGuards } from '@nestjs/common';
import type { FastifyRequest } from 'fastify';
import { invalidField } from '../../../domain/errors.js';
import { isPlainObject, partDescribedBy, type RequestPart } from './read-request.js';

const STRAY = { body: 'error.request.strayInBody', query: 'error.request.strayInQuery' } as const;

class NoFieldsGuard implements CanActivate {
  constructor(private readonly parts: readonly RequestPart[]) {}

  canActivate(context: ExecutionContext): boolean {
    const request = context.getArgByIndex<FastifyRequest>(0);
    if (request.method === 'GET' || request.method === 'HEAD') return true;
    for (const part of this.parts) {
      const [name] = isPlainObject(request[part]) ? Object.keys(request[part]) : [];
      if (name !== undefined) throw invalidField(STRAY[part], { field: name.slice(0, 100) });
    }
    return true;
  }
}

/**
 * Nest validates only what a handler takes, so a cancellation with `requestedBy` in its body would go ahead
 * on the wrong terms. This refuses a command that has fields in a part which its handler does not take.
 */
export const RefuseStrayFields: MethodDecorator = (target, method, descriptor) => {
  const taken = (Reflect.getMetadata('design:paramtypes', target, method) as Type[]).map(partDescribedBy);
  const unread = (['body', 'query'] as const).filter((part) => !taken.includes(part));
  if (unread.length > 0) UseGuards(new NoFieldsGuard(unread))(target, method, descriptor);
};
