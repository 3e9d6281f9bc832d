import { Injectable } from '@nestjs/common';
import type { PersonalDataEraser } from '../../../app/back-office/privacy/personal-data-eraser.js';
import { Registry } from '../../../app/registry.js';
import { Erasure, ErasureStep } from '../erasure-step.js';
import { Store } from '../store.js';

@Injectable()
export class StorePersonalDataEraser implements PersonalDataEraser {
  constructor(
    private readonly store: Store,
    private readonly registry: Registry,
  ) {}

  async erase(userUuid: string): Promise<void> {
    const erasure = new Erasure(this.store, userUuid);
    for (const step of this.registry.all(ErasureStep)) await step.run(erasure);
    await this.store.wipeOldVersions();
  }
}
