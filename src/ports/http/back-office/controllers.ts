import { AuditLogController } from './audit-log.controller.js';
import { ExportsController } from './exports.controller.js';
import { ImportsController } from './imports.controller.js';
import { OperationsController } from './operations.controller.js';
import { PrivacyController } from './privacy.controller.js';
import { ReceiptsExportController } from './receipts-export.controller.js';
import { ReportsController } from './reports.controller.js';
import { SetUpController } from './set-up.controller.js';

export const BACK_OFFICE_CONTROLLERS = [
  SetUpController,
  PrivacyController,
  ReportsController,
  AuditLogController,
  ImportsController,
  ExportsController,
  ReceiptsExportController,
  OperationsController,
];
