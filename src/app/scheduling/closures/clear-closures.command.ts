import { Command, CommandHandler, type ICommandHandler } from '@nestjs/cqrs';
import { ClosureClearer } from './closure-clearer.js';

/** Finishes the closures whose own command was interrupted. */
export class ClearClosures extends Command<void> {}

@CommandHandler(ClearClosures)
export class ClearClosuresHandler implements ICommandHandler<ClearClosures> {
  constructor(private readonly clearer: ClosureClearer) {}

  async execute(): Promise<void> {
    await this.clearer.clearPending();
  }
}
