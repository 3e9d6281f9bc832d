import { Command, CommandHandler, type ICommandHandler } from '@nestjs/cqrs';
import { TimetableExtender } from './timetable-extender.js';

export class ExtendTimetable extends Command<void> {}

@CommandHandler(ExtendTimetable)
export class ExtendTimetableHandler implements ICommandHandler<ExtendTimetable> {
  constructor(private readonly extender: TimetableExtender) {}

  async execute(): Promise<void> {
    await this.extender.extendDue();
  }
}
