import { BACK_OFFICE_CONTROLLERS } from '../back-office/controllers.js';
import { BILLING_CONTROLLERS } from '../billing/controllers.js';
import { IDENTITY_CONTROLLERS } from '../identity/controllers.js';
import { MESSAGING_CONTROLLERS } from '../messaging/controllers.js';
import { SCHEDULING_CONTROLLERS } from '../scheduling/controllers.js';
import { STUDIO_CONTROLLERS } from '../studio/controllers.js';

export const CONTROLLERS = [
  ...STUDIO_CONTROLLERS,
  ...IDENTITY_CONTROLLERS,
  ...BILLING_CONTROLLERS,
  ...SCHEDULING_CONTROLLERS,
  ...MESSAGING_CONTROLLERS,
  ...BACK_OFFICE_CONTROLLERS,
];
