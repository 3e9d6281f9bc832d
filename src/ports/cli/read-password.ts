import { isUtf8 } from 'node:buffer';
import { createInterface } from 'node:readline';
import { buffer } from 'node:stream/consumers';
import { badInput } from './bad-input.js';

/** What is not UTF-8 is refused: decoded by guesswork, it would be a password that nobody can type. */
export function readPassword(): Promise<string> {
  return process.stdin.isTTY ? typedPassword() : pipedPassword();
}

/** `echo` adds a line break that is no part of the password. */
async function pipedPassword(): Promise<string> {
  const bytes = await buffer(process.stdin);
  if (!isUtf8(bytes)) throw badInput('password must be UTF-8 text: save its file in that encoding.');
  return new TextDecoder().decode(bytes).replace(/\r?\n$/, '');
}

async function typedPassword(): Promise<string> {
  // Readline takes the echo over from the terminal, and has no output to echo to.
  const keyboard = createInterface({ input: process.stdin, terminal: true });
  process.stderr.write('Password (not shown): ');
  const password = await new Promise<string | undefined>((resolve) => {
    keyboard.once('line', resolve).once('close', () => resolve(undefined));
  });
  keyboard.close();
  process.stderr.write('\n');

  if (password === undefined) throw badInput('password was not entered, so nothing has changed.');
  if (password.includes('\uFFFD'))
    throw badInput('password must be UTF-8 text: set the terminal to that encoding.');
  return password;
}
