import type { ServerUnaryCall } from '@grpc/grpc-js';
import { Injectable } from '@nestjs/common';
import { Authenticate, keyNotValid } from '../../app/identity/auth/authenticate.query.js';
import { QueryPipeline } from '../../app/pipeline.js';
import { type Actor, VISITOR } from '../../domain/actor.js';
import { RateLimiter } from '../rate-limiter.js';
import { readHeader } from './wire.js';

export type Call = ServerUnaryCall<unknown, unknown>;

/** Establishes who is calling, and counts the call. What they may do is decided behind the bus. */
@Injectable()
export class Callers {
  constructor(
    private readonly queries: QueryPipeline,
    private readonly limiter: RateLimiter,
  ) {}

  async of(call: Call): Promise<Actor> {
    const token = readHeader(call.metadata, 'authorization')?.replace(/^Bearer +/i, '');
    let actor = VISITOR;
    try {
      if (!token) throw keyNotValid();
      actor = await this.queries.execute(new Authenticate(token));
      return actor;
    } finally {
      this.limiter.countRequest(actor, call.getPeer().replace(/:\d+$/, ''));
    }
  }
}
