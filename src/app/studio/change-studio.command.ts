import { Command, CommandHandler, type ICommandHandler } from '@nestjs/cqrs';
import { type Actor, assertAdmin } from '../../domain/actor.js';
import type { Changes } from '../../domain/patch.js';
import type { StudioSettings } from '../../domain/studio/studio.js';
import type { Transaction } from '../unit-of-work.js';
import { StudioUnitOfWork } from './studio.unit-of-work.js';

export class ChangeStudio extends Command<void> {
  constructor(
    readonly actor: Actor,
    readonly changes: Changes<StudioSettings>,
  ) {
    super();
  }
}

/** What depends on the studio's settings. */
export abstract class SettingsListener {
  /** In the same commit. */
  abstract timeZoneChanged(transaction: Transaction): Promise<void>;
  /** Before the commit, and so before any slot is offered that far ahead. */
  abstract horizonChanging(bookingHorizonWeeks: number): Promise<void>;
}

@CommandHandler(ChangeStudio)
export class ChangeStudioHandler implements ICommandHandler<ChangeStudio> {
  constructor(
    private readonly unitOfWork: StudioUnitOfWork,
    private readonly listener: SettingsListener,
  ) {}

  async execute({ actor, changes }: ChangeStudio): Promise<void> {
    assertAdmin(actor, 'error.forbidden.changeSettings');
    const change = (dryRun: boolean): Promise<void> =>
      this.unitOfWork.run({ actor, lock: 'studio', dryRun }, async (transaction) => {
        await transaction.studio.update((settings) => settings.change(changes));
        if (changes.timeZone !== undefined) await this.listener.timeZoneChanged(transaction);
      });
    if (changes.bookingHorizonWeeks !== undefined) {
      await change(true);
      await this.listener.horizonChanging(changes.bookingHorizonWeeks);
    }
    await change(false);
  }
}
