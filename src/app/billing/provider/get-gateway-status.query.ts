import { type IQueryHandler, Query, QueryHandler } from '@nestjs/cqrs';
import { type Actor, assertAdmin } from '../../../domain/actor.js';
import { DomainError } from '../../../domain/errors.js';
import type { Message } from '../../../domain/message.js';
import { type GatewayStatus, PaymentGateway } from '../payment-gateway.js';

export interface GatewayReport {
  /** Absent where no provider is set up. */
  readonly status?: GatewayStatus;
  readonly problem?: Message;
}

/** Asks the provider, so that a key which is set but does not work shows as that. */
export class GetGatewayStatus extends Query<GatewayReport> {
  constructor(readonly actor: Actor) {
    super();
  }
}

@QueryHandler(GetGatewayStatus)
export class GetGatewayStatusHandler implements IQueryHandler<GetGatewayStatus> {
  constructor(private readonly gateway: PaymentGateway) {}

  async execute({ actor }: GetGatewayStatus): Promise<GatewayReport> {
    assertAdmin(actor, 'error.forbidden.manageShop');
    const { status } = this.gateway;
    try {
      if (status) await this.gateway.verifyConnection();
      return { status };
    } catch (error) {
      if (error instanceof DomainError) return { status, problem: error.reason };
      throw error;
    }
  }
}
