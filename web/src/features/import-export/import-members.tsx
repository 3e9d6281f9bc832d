import { Anchor, Button, Checkbox, Fieldset, FileButton, Group, Loader, Stack, Text } from '@mantine/core';
import { IconUpload } from '@tabler/icons-react';
import { useMutation } from '@tanstack/react-query';
import { type ReactNode, useRef, useState } from 'react';
import { Link } from 'react-router';
import { withReauthentication } from '../../session/session';
import { useCommand } from '../../ui/command';
import { ErrorAlert } from '../../ui/error-alert';
import { Section } from '../../ui/page';
import { Card } from '../../ui/rows';
import { rich, t } from '../../words/translate';
import { FileOptions } from './file-options';
import { ImportColumns, RemarkAlerts } from './import-columns';
import { PeoplePreview, ImportSummary, isAboutFileOptions, RowRemarks } from './import-report';
import { type ImportRequest, type ImportRequestProps, type Report, upload } from './upload';

export function ImportMembers(): ReactNode {
  const forgetFile = useRef<() => void>(null);
  // It stays while a change is checked, so that the control in use keeps its place and the focus.
  const [report, setReport] = useState<Report>();
  const [stored, setStored] = useState<Report>();
  const [storing, setStoring] = useState(false);
  const preview = useMutation({
    mutationFn: (request: ImportRequest) => withReauthentication(() => upload(request, true)),
  });
  // Not `preview.variables`: they follow a moment late, in which a ticked box would spring back.
  const [request, setRequest] = useState<ImportRequest>();

  const choose = (next: ImportRequest, onSuccess: (report: Report) => void = setReport): void => {
    setRequest(next);
    setStored(undefined);
    preview.mutate(next, { onSuccess });
  };
  const chooseFile = (file: File | null): void => {
    if (!file) return;
    const headings = (of?: Report): string => JSON.stringify(of?.columns.map(({ heading }) => heading));
    const startOver = (): void => choose({ file, columns: {} });
    setReport(undefined);
    // A corrected file is read as it was before, unless its columns have changed.
    if (request?.file.name !== file.name) startOver();
    else {
      const onSuccess = (next: Report): void =>
        headings(next) === headings(report) ? setReport(next) : startOver();
      choose({ ...request, file }, onSuccess);
    }
    // Otherwise choosing the same file again, after correcting it, would go unnoticed.
    forgetFile.current?.();
  };
  const props = request && report && { request, report, onChange: (next: ImportRequest) => choose(next) };
  const isChecked = preview.isSuccess && preview.variables === request;
  // A file that cannot be read at all has nothing to preview but the reason.
  const isUnreadable = report?.columns.length === 0;
  const aboutFile = report?.problems.filter((problem) => isUnreadable || isAboutFileOptions(problem)) ?? [];

  return (
    <Fieldset variant="unstyled" disabled={storing} miw={0} m={0}>
      <Stack gap="lg">
        {stored && <Result report={stored} />}
        <Section title={t('web.importExport.import.title')}>
          <Card>
            <Text>{t('web.importExport.import.intro')}</Text>
            <Group gap="sm">
              <FileButton
                onChange={chooseFile}
                resetRef={forgetFile}
                inputProps={{ 'aria-label': t('web.importExport.import.fileAriaLabel') }}
              >
                {(button) => (
                  <Button
                    {...button}
                    variant={request ? 'default' : 'filled'}
                    leftSection={<IconUpload size={16} />}
                  >
                    {request
                      ? t('web.importExport.import.chooseAnotherFile')
                      : t('web.importExport.import.chooseFile')}
                  </Button>
                )}
              </FileButton>
              <Text size="sm" c="dimmed" truncate>
                {request && report?.sheet
                  ? t('web.importExport.import.fileAndSheet', {
                      fileName: request.file.name,
                      sheet: report.sheet,
                    })
                  : request?.file.name}
              </Text>
              {preview.isPending && (
                <Loader
                  size="sm"
                  role="status"
                  aria-label={t('web.importExport.import.checkingFile')}
                  aria-busy
                />
              )}
            </Group>
            <ErrorAlert error={preview.error} retry={request && (() => choose(request))} />
            <RemarkAlerts color="red" remarks={aboutFile} />
            <RemarkAlerts color="yellow" remarks={report?.warnings.filter(isAboutFileOptions) ?? []} />
            {props && <FileOptions {...props} />}
          </Card>
        </Section>
        {stored && <AllRemarks report={stored} />}
        {props && !stored && !isUnreadable && (
          <>
            <ImportColumns {...props} />
            <PeoplePreview report={props.report} />
            <AllRemarks report={props.report} />
            <Confirmation {...props} isChecked={isChecked} onBusy={setStoring} onDone={setStored} />
          </>
        )}
      </Stack>
    </Fieldset>
  );
}

function AllRemarks({ report }: { report: Report }): ReactNode {
  return (
    <>
      <RowRemarks
        title={t('web.importExport.remarks.problems')}
        remarks={report.problems}
        total={report.problemCount}
      />
      <RowRemarks
        title={t('web.importExport.remarks.skipped')}
        remarks={report.skipped}
        total={report.skippedCount}
      />
      <RowRemarks
        title={t('web.importExport.remarks.warnings')}
        remarks={report.warnings}
        total={report.warningCount}
      />
    </>
  );
}

function Result({ report }: { report: Report }): ReactNode {
  return (
    <>
      <ImportSummary report={report} stored={report.problemCount === 0} />
      {report.created > 0 && (
        <Text>
          {rich('web.importExport.import.inviteNewMembers', {
            link: (text) => (
              <Anchor component={Link} to="/people" underline="always">
                {text}
              </Anchor>
            ),
          })}
        </Text>
      )}
    </>
  );
}

interface ConfirmationProps extends ImportRequestProps {
  /** Whether the report is the one for this choice. */
  readonly isChecked: boolean;
  readonly onBusy: (busy: boolean) => void;
  readonly onDone: (report: Report) => void;
}

function Confirmation({
  request,
  report,
  onChange,
  isChecked,
  onBusy,
  onDone,
}: ConfirmationProps): ReactNode {
  const store = useCommand(
    () => {
      onBusy(true);
      return upload(request, false).finally(() => onBusy(false));
    },
    {
      onDone: (result) => {
        onDone(result);
        scrollTo(0, 0);
      },
    },
  );
  return (
    <Card>
      <ImportSummary report={report} stored={false} />
      {(report.canSkipProblems || request.skipProblems !== undefined) && (
        <Checkbox
          label={t('web.importExport.import.skipProblems')}
          description={t('web.importExport.import.skipProblemsHint')}
          checked={request.skipProblems ?? false}
          onChange={({ currentTarget: { checked } }) => onChange({ ...request, skipProblems: checked })}
        />
      )}
      {(report.repairable > 0 || request.repairBalances) && (
        <Checkbox
          label={t('web.importExport.import.repairBalances')}
          description={t('web.importExport.import.repairBalancesHint')}
          checked={request.repairBalances ?? false}
          onChange={({ currentTarget: { checked } }) => onChange({ ...request, repairBalances: checked })}
        />
      )}
      <ErrorAlert error={store.error} />
      {report.created + report.updated > 0 && (
        <Group justify="end">
          <Button loading={store.busy} disabled={!isChecked} onClick={() => store.run()}>
            {t('web.importExport.import.submit')}
          </Button>
        </Group>
      )}
    </Card>
  );
}
