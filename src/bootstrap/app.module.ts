import { type DynamicModule, Module } from '@nestjs/common';
import type { PublicUrl } from '../app/public-url.js';
import type { AppDependencies } from './modules/app-dependencies.js';
import { BackOfficeModule } from './modules/back-office.module.js';
import { BillingModule } from './modules/billing.module.js';
import { CoreModule } from './modules/core.module.js';
import { IdentityModule } from './modules/identity.module.js';
import { MessagingModule } from './modules/messaging.module.js';
import { SchedulingModule } from './modules/scheduling.module.js';
import { StudioModule } from './modules/studio.module.js';

/** Lowest first: each imports only those before it. */
const CONTEXTS = [
  StudioModule,
  IdentityModule,
  BillingModule,
  SchedulingModule,
  MessagingModule,
  BackOfficeModule,
];

/** The use cases, each joined to the adapters behind the interfaces it asks for. Every port stands on this. */
@Module({})
export class AppModule {
  static with(dependencies: AppDependencies, publicUrl: PublicUrl): DynamicModule {
    return {
      module: AppModule,
      imports: [CoreModule.with(dependencies, publicUrl), ...CONTEXTS],
      exports: CONTEXTS,
    };
  }
}
