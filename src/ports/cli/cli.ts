import { Command } from 'commander';
import type { Translator } from '../../app/translator.js';
import { DomainError, OperatorError } from '../../domain/errors.js';
import { addExportCommands } from './export-commands.js';
import { addImportCommand } from './import-command.js';
import type { Installation } from './installation.js';
import { addServeCommands } from './serve-commands.js';
import { addStoreCommands } from './store-commands.js';
import { addUserCommands } from './user-commands.js';

export async function runCli(argv: readonly string[], installation: Installation): Promise<void> {
  const program = new Command('spotter')
    .description(
      'Self-hosted booking for personal trainers and studios. Settings come from the environment or .env.',
    )
    .version(installation.version)
    .showHelpAfterError('Add --help to see how it is used.');
  addServeCommands(program, installation);
  addUserCommands(program, installation);
  addImportCommand(program, installation);
  addExportCommands(program, installation);
  addStoreCommands(program, installation);

  try {
    await program.parseAsync(argv);
  } catch (error) {
    if (!(error instanceof DomainError)) throw error;
    console.error(describe(error, installation.translator));
    process.exitCode = 1;
  }
}

/** A refusal is one line. Only a fault of ours is worth a stack trace. */
function describe(error: DomainError, translator: Translator): string {
  const text = error instanceof OperatorError ? error.message : translator.text(error.reason);
  return `spotter: ${text}${error.cause instanceof Error ? ` (${error.cause.message})` : ''}`;
}
