import { Injectable } from '@nestjs/common';
import { sentencesIn } from '../../../app/back-office/audit/audit-entry.js';
import { Registry } from '../../../app/registry.js';
import { type Inspection, IntegrityCheck, type RunningCheck } from '../integrity-check.js';

/** An event that no context has wording for would break its page of the audit log. */
@Injectable()
export class AuditCheck extends IntegrityCheck {
  constructor(private readonly registry: Registry) {
    super();
  }

  start({ report }: Inspection): RunningCheck {
    const sentences = sentencesIn(this.registry);
    const unknown = new Set<string>();
    return {
      noteEvent: ({ type }) => void (sentences.has(type) || unknown.add(type)),
      finish: () => {
        for (const type of unknown) report(`The audit log has no wording for events of the type ${type}.`);
        return Promise.resolve();
      },
    };
  }
}
