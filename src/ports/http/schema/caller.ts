import { createParamDecorator, type ExecutionContext } from '@nestjs/common';
import type { FastifyRequest } from 'fastify';
import type { Actor } from '../../../domain/actor.js';

export interface IdentifiedRequest extends FastifyRequest {
  actor?: Actor;
  token?: string;
}

export const requestOf = (context: ExecutionContext): IdentifiedRequest => context.getArgByIndex(0);

export const Caller = createParamDecorator((_: unknown, context) => requestOf(context).actor);

export const CallerToken = createParamDecorator((_: unknown, context) => requestOf(context).token);
