import { Anchor, Button, Checkbox, Fieldset, FileButton, Group, Loader, Stack, Text } from '@mantine/core';
import { IconUpload } from '@tabler/icons-react';
import { useMutation } from '@tanstack/react-query';
import { type ReactNode, useRef, useState } from 'react';
import { Link } from 'react-router';
import { useCommand } from '../../api/command';
import { withReauthentication } from '../../api/session';
import { Section } from '../../ui/page';
import { Problem } from '../../ui/problem';
import { Card } from '../../ui/rows';
import { ImportColumns, Notes } from './import-columns';
import { FirstPeople, ImportSummary, isAboutReading, RowRemarks } from './import-report';
import { ReadingOptions } from './reading-options';
import { type Choice, type ChoiceProps, type Report, upload } from './upload';

export function ImportMembers(): ReactNode {
  const forgetFile = useRef<() => void>(null);
  // It stays while a change is checked, so that the control in use keeps its place and the focus.
  const [report, setReport] = useState<Report>();
  const [stored, setStored] = useState<Report>();
  const [storing, setStoring] = useState(false);
  const preview = useMutation({
    mutationFn: (choice: Choice) => withReauthentication(() => upload(choice, true)),
  });
  // Not `preview.variables`: they follow a moment late, in which a ticked box would spring back.
  const [choice, setChoice] = useState<Choice>();

  const choose = (next: Choice, onSuccess: (report: Report) => void = setReport): void => {
    setChoice(next);
    setStored(undefined);
    preview.mutate(next, { onSuccess });
  };
  const chooseFile = (file: File | null): void => {
    if (!file) return;
    const headings = (of?: Report): string => JSON.stringify(of?.columns.map(({ heading }) => heading));
    const startOver = (): void => choose({ file, columns: {} });
    setReport(undefined);
    // A corrected file is read as it was before, unless its columns have changed.
    if (choice?.file.name !== file.name) startOver();
    else {
      const onSuccess = (next: Report): void =>
        headings(next) === headings(report) ? setReport(next) : startOver();
      choose({ ...choice, file }, onSuccess);
    }
    // Otherwise choosing the same file again, after correcting it, would go unnoticed.
    forgetFile.current?.();
  };
  const props = choice && report && { choice, report, onChange: (next: Choice) => choose(next) };
  const isChecked = preview.isSuccess && preview.variables === choice;
  // A file that cannot be read at all has nothing to preview but the reason.
  const isUnreadable = report?.columns.length === 0;
  const aboutFile = report?.problems.filter((problem) => isUnreadable || isAboutReading(problem)) ?? [];

  return (
    <Fieldset variant="unstyled" disabled={storing} miw={0} m={0}>
      <Stack gap="lg">
        {stored && <Result report={stored} />}
        <Section title="Import members">
          <Card>
            <Text>
              Choose a CSV or Excel file with each person's name and email address. It may also have phones,
              credits and their expiry. You see how it is read before anything is stored, and nobody gets a
              mail.
            </Text>
            <Group gap="sm">
              <FileButton
                onChange={chooseFile}
                resetRef={forgetFile}
                inputProps={{ 'aria-label': 'Member list' }}
              >
                {(button) => (
                  <Button
                    {...button}
                    variant={choice ? 'default' : 'filled'}
                    leftSection={<IconUpload size={16} />}
                  >
                    {choice ? 'Choose another file' : 'Choose a file'}
                  </Button>
                )}
              </FileButton>
              <Text size="sm" c="dimmed" truncate>
                {choice?.file.name}
                {report?.sheet && `, sheet “${report.sheet}”`}
              </Text>
              {preview.isPending && (
                <Loader size="sm" role="status" aria-label="Checking the file" aria-busy />
              )}
            </Group>
            <Problem error={preview.error} retry={choice && (() => choose(choice))} />
            <Notes color="red" remarks={aboutFile} />
            <Notes color="yellow" remarks={report?.warnings.filter(isAboutReading) ?? []} />
            {props && <ReadingOptions {...props} />}
          </Card>
        </Section>
        {stored && <AllRemarks report={stored} />}
        {props && !stored && !isUnreadable && (
          <>
            <ImportColumns {...props} />
            <FirstPeople report={props.report} />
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
      <RowRemarks title="Problems" remarks={report.problems} total={report.problemCount} />
      <RowRemarks title="Skipped" remarks={report.skipped} total={report.skippedCount} />
      <RowRemarks title="Warnings" remarks={report.warnings} total={report.warningCount} />
    </>
  );
}

function Result({ report }: { report: Report }): ReactNode {
  return (
    <>
      <ImportSummary report={report} stored={report.problemCount === 0} />
      {report.created > 0 && (
        <Text>
          New members need an invitation to sign in. Send it from their page under{' '}
          <Anchor component={Link} to="/people" underline="always">
            People
          </Anchor>
          .
        </Text>
      )}
    </>
  );
}

interface ConfirmationProps extends ChoiceProps {
  /** Whether the report is the one for this choice. */
  readonly isChecked: boolean;
  readonly onBusy: (busy: boolean) => void;
  readonly onDone: (report: Report) => void;
}

function Confirmation({ choice, report, onChange, isChecked, onBusy, onDone }: ConfirmationProps): ReactNode {
  const store = useCommand(
    () => {
      onBusy(true);
      return upload(choice, false).finally(() => onBusy(false));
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
      {(report.canSkipProblems || choice.skipProblems !== undefined) && (
        <Checkbox
          label="Skip the rows with problems"
          description="The others are imported. You can import a corrected file later."
          checked={choice.skipProblems ?? false}
          onChange={({ currentTarget: { checked } }) => onChange({ ...choice, skipProblems: checked })}
        />
      )}
      {(report.repairable > 0 || choice.repairBalances) && (
        <Checkbox
          label="Repair opening balances"
          description="The file's credits replace those of an earlier import, for everyone who has spent none of them."
          checked={choice.repairBalances ?? false}
          onChange={({ currentTarget: { checked } }) => onChange({ ...choice, repairBalances: checked })}
        />
      )}
      <Problem error={store.error} />
      {report.created + report.updated > 0 && (
        <Group justify="end">
          <Button loading={store.busy} disabled={!isChecked} onClick={() => store.run()}>
            Import
          </Button>
        </Group>
      )}
    </Card>
  );
}
