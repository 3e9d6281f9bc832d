import { Module } from '@nestjs/common';
import { StoreStudioReadModel } from '../../adapters/store/studio/studio.read-model.js';
import { StoreStudioUnitOfWork } from '../../adapters/store/studio/studio.unit-of-work.js';
import { ChangeStudioHandler } from '../../app/studio/change-studio.command.js';
import { GetStudioHandler } from '../../app/studio/get-studio.query.js';
import { StudioWording } from '../../app/studio/studio.audit.js';
import { StudioReadModel } from '../../app/studio/studio.read-model.js';
import { StudioUnitOfWork } from '../../app/studio/studio.unit-of-work.js';

const HANDLERS = [ChangeStudioHandler, GetStudioHandler];

const ADAPTERS = [
  { provide: StudioUnitOfWork, useClass: StoreStudioUnitOfWork },
  { provide: StudioReadModel, useClass: StoreStudioReadModel },
];

/** Found through the `Registry`. */
const REGISTERED = [StudioWording];

@Module({
  providers: [...HANDLERS, ...ADAPTERS, ...REGISTERED],
  exports: [StudioReadModel],
})
export class StudioModule {}
