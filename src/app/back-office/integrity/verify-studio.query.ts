import { type IQueryHandler, Query, QueryHandler } from '@nestjs/cqrs';
import { type Actor, assertAdmin } from '../../../domain/actor.js';

export interface VerificationResult {
  readonly people: number;
  readonly trainings: number;
  readonly problems: readonly string[];
  /** What is sound, but wants an admin's attention. */
  readonly notes: readonly string[];
}

/** Checks the invariants on what is stored, without trusting the code that stored it. */
export class VerifyStudio extends Query<VerificationResult> {
  constructor(readonly actor: Actor) {
    super();
  }
}

export abstract class Verifier {
  /** Runs every context's integrity check on one snapshot, so the server can keep serving. */
  abstract verify(): Promise<VerificationResult>;
}

@QueryHandler(VerifyStudio)
export class VerifyStudioHandler implements IQueryHandler<VerifyStudio> {
  constructor(private readonly verifier: Verifier) {}

  async execute({ actor }: VerifyStudio): Promise<VerificationResult> {
    assertAdmin(actor, 'error.forbidden.verifyStore');
    return await this.verifier.verify();
  }
}
