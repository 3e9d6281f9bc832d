import type { ReactNode } from 'react';
import { Page, Section } from '../../ui/page';
import { Row, Rows } from '../../ui/rows';
import { t } from '../../words/translate';
import { ExportButton } from './export-button';
import { ImportMembers } from './import-members';

const EXPORTS = [
  {
    title: t('web.importExport.export.people'),
    detail: t('web.importExport.export.peopleDetail'),
    'aria-label': t('web.importExport.export.peopleAriaLabel'),
    path: 'members.csv',
  },
  {
    title: t('web.importExport.export.trainings'),
    detail: t('web.importExport.export.trainingsDetail'),
    'aria-label': t('web.importExport.export.trainingsAriaLabel'),
    path: 'trainings.csv',
    filters: { status: 'all' },
  },
  {
    title: t('web.importExport.export.creditHistory'),
    detail: t('web.importExport.export.creditHistoryDetail'),
    'aria-label': t('web.importExport.export.creditHistoryAriaLabel'),
    path: 'ledger.csv',
  },
];

export default function ImportExportPage(): ReactNode {
  return (
    <Page title={t('web.importExport.title')}>
      <ImportMembers />
      <Section title={t('web.importExport.export.title')}>
        <Rows>
          {EXPORTS.map(({ title, detail, ...link }) => (
            <Row key={link.path} title={title} detail={detail} end={<ExportButton {...link} />} />
          ))}
        </Rows>
      </Section>
    </Page>
  );
}
