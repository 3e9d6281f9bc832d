import { Injectable } from '@nestjs/common';
import { AuditFormatter } from '../../../app/back-office/audit/audit-entry.js';
import { type Inspection, IntegrityCheck, type RunningCheck } from '../integrity-check.js';

/** An event that no context has wording for would break its page of the audit log. */
@Injectable()
export class AuditCheck extends IntegrityCheck {
  constructor(private readonly formatter: AuditFormatter) {
    super();
  }

  start({ report }: Inspection): RunningCheck {
    const unknown = new Set<string>();
    return {
      noteEvent: ({ type }) => void (this.formatter.knows(type) || unknown.add(type)),
      finish: () => {
        for (const type of unknown) report(`The audit log has no wording for events of the type ${type}.`);
        return Promise.resolve();
      },
    };
  }
}
