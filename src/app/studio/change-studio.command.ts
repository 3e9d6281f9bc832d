import { Command, CommandHandler, type ICommandHandler } from '@nestjs/cqrs';
import { type Actor, assertAdmin } from '../../domain/actor.js';
import type { StudioSettings } from '../../domain/studio/studio.js';
import type { Transaction } from '../unit-of-work.js';
import { StudioUnitOfWork } from './studio.unit-of-work.js';

export class ChangeStudio extends Command<void> {
  constructor(
    readonly actor: Actor,
    readonly changes: Partial<StudioSettings>,
  ) {
    super();
  }
}

/** What depends on the studio's time zone, and has to change in the same commit. */
export abstract class TimeZoneListener {
  abstract timeZoneChanged(transaction: Transaction): Promise<void>;
}

@CommandHandler(ChangeStudio)
export class ChangeStudioHandler implements ICommandHandler<ChangeStudio> {
  constructor(
    private readonly unitOfWork: StudioUnitOfWork,
    private readonly listener: TimeZoneListener,
  ) {}

  async execute({ actor, changes }: ChangeStudio): Promise<void> {
    assertAdmin(actor, 'error.forbidden.changeSettings');
    await this.unitOfWork.run({ actor, lock: 'studio' }, async (transaction) => {
      await transaction.studio.update((settings) => settings.change(changes));
      if (changes.timeZone !== undefined) await this.listener.timeZoneChanged(transaction);
    });
  }
}
