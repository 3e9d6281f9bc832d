import { CreditsController } from './credits.controller.js';

export const BILLING_CONTROLLERS = [CreditsController];
