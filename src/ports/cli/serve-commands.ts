import type { Command } from 'commander';
import { IssueSetUpLink } from '../../app/back-office/set-up/issue-set-up-link.command.js';
import type { Installation, RunningServer } from './installation.js';

/** For closing the store, once the requests have had their time. */
const CLOSING_MS = 1000;

export function addServeCommands(program: Command, installation: Installation): void {
  program
    .command('serve')
    .description('serve the studio; while it has no admin, print a one-time set-up link')
    .action(async () => {
      await untilStopped(await installation.serve(), async ({ url, localUrl, commands }) => {
        const link = await commands.execute(new IssueSetUpLink());
        console.log(`Spotter is serving at ${url}${localUrl === url ? '' : ` (listening on ${localUrl})`}`);
        if (link) console.log(`To become its admin, open this link within 24 hours:\n\n  ${link}\n`);
      });
    });

  program
    .command('demo')
    .description('serve a throw-away studio full of sample data, and print its sign-ins')
    .action(async () => {
      const { fillDemoStudio, describeSignIns } = await import('./demo/demo-studio.js');
      let apiKey = '';
      const server = await installation.serveThrowAway(async (buses, travel) => {
        apiKey = await fillDemoStudio(buses, travel, Date.now());
      });
      await untilStopped(server, ({ url }) =>
        console.log(`The demo studio is serving at ${url}\n\n${describeSignIns(apiKey)}\n`),
      );
    });
}

async function untilStopped(
  server: RunningServer,
  announce: (server: RunningServer) => void | Promise<void>,
): Promise<void> {
  // The listeners stay: under npm, one Ctrl-C arrives twice, and the second must not cut the shutdown short.
  const stopped = new Promise((resolve) => process.on('SIGTERM', resolve).on('SIGINT', resolve));
  try {
    await announce(server);
    await stopped;
  } finally {
    setTimeout(abandonWork, server.shutdownGraceMs + CLOSING_MS).unref();
    await server.stop();
  }
}

/** A store or a mail server that hangs must not keep the process until it is killed. Each commit is whole or absent. */
function abandonWork(): never {
  console.error('spotter: Stopped with work unfinished. SPOTTER_SHUTDOWN_SECONDS gives it more time.');
  process.exit();
}
