import type { ReactNode } from 'react';
import { useQueryParams } from '../../routing/query-params';
import { DateRange } from '../../time/date-range';
import { validDate } from '../../time/dates';
import { ZoneNote } from '../../time/zone-note';
import { Filters } from '../../ui/filters';
import { Page } from '../../ui/page';
import { t } from '../../words/translate';
import { PersonFilter } from '../pickers/person-filter';
import { AuditEvents } from './audit-history';

export default function AuditLogPage(): ReactNode {
  const [params] = useQueryParams();
  const range = { from: validDate(params.from), to: validDate(params.to) };
  return (
    <Page title={t('web.audit.title')} subtitle={t('web.audit.subtitle')}>
      <Filters>
        <DateRange {...range} />
        <PersonFilter label={t('web.audit.personFilter')} name="person" />
      </Filters>
      <ZoneNote />
      <AuditEvents {...range} userUuid={params.person} />
    </Page>
  );
}
