import { type Command, InvalidArgumentError } from 'commander';
import { FindAccount } from '../../app/identity/auth/find-account.query.js';
import { GetSignInOptions } from '../../app/identity/auth/get-sign-in-options.query.js';
import { RecoverAccount } from '../../app/identity/auth/recover-account.command.js';
import { AddUser } from '../../app/identity/users/add-user.command.js';
import { InviteUser } from '../../app/identity/users/invite-user.command.js';
import { type Role, ROLES, SYSTEM } from '../../domain/actor.js';
import { badInput } from './bad-input.js';
import type { Installation } from './installation.js';
import { readPassword } from './read-password.js';

const PASSWORD_STDIN = [
  '--password-stdin',
  'read the password from standard input, to keep it out of the shell history',
] as const;

interface CreateOptions {
  email: string;
  name: string;
  role: Role[];
  passwordStdin?: boolean;
}

export function addUserCommands(program: Command, installation: Installation): void {
  const user = program.command('user').description('add a person, or recover their account');

  user
    .command('create')
    .description('add a person, and print their uuid')
    .requiredOption('--email <address>', 'their e-mail address')
    .requiredOption('--name <name>', 'their name')
    .requiredOption('--role <role>', `one of ${ROLES.join(', ')}; repeat it for several`, collectRole)
    .option(...PASSWORD_STDIN)
    .action(async ({ email, name, role, passwordStdin }: CreateOptions) => {
      const password = passwordStdin ? await readPassword() : undefined;
      const { uuid, inviteUrl } = await installation.use(async ({ commands, queries }) => {
        if (!passwordStdin && (await queries.execute(new GetSignInOptions())).auth === 'local') {
          throw badInput('--password-stdin is required, unless SPOTTER_AUTH is firebase.');
        }
        return commands.execute(new AddUser(SYSTEM, { email, displayName: name, roles: role, password }));
      });
      console.log(uuid);
      if (inviteUrl)
        console.error(`They sign in with that address once it is verified, or through ${inviteUrl}`);
    });

  user
    .command('invite')
    .description('print a one-time link through which a person chooses a password or a Firebase account')
    .requiredOption('--email <address>', 'their e-mail address')
    .action(async ({ email }: { email: string }) => {
      const link = await installation.use(async ({ commands, queries }) =>
        commands.execute(new InviteUser(SYSTEM, await queries.execute(new FindAccount(SYSTEM, email)))),
      );
      console.log(link);
    });

  user
    .command('set-password')
    .description("set a person's password, and end their sessions")
    .requiredOption('--email <address>', 'their e-mail address')
    .requiredOption(...PASSWORD_STDIN)
    .action(async ({ email }: { email: string }) => {
      const password = await readPassword();
      await installation.use(({ commands }) => commands.execute(new RecoverAccount(SYSTEM, email, password)));
      console.log('The password is set.');
    });
}

function collectRole(value: string, earlier: Role[] = []): Role[] {
  const role = ROLES.find((known) => known === value);
  if (!role) throw new InvalidArgumentError(`Choose one of ${ROLES.join(', ')}.`);
  return [...earlier, role];
}
