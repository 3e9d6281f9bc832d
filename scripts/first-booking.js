// What a new user does first, as the proof that an install works.
import assert from 'node:assert/strict';
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';

const PASSWORD = 'a test passphrase';
const HOUR = 3_600_000;
const WINDOWS = process.platform === 'win32';

/** Starts a server with a shell command, sets a studio up with the link that it prints, books a training and prints a receipt. */
export async function checkFirstBooking(command, { cwd, env }) {
  const server = spawn(command, {
    cwd,
    env: { ...env, PORT: '0', SPOTTER_LOG_LEVEL: 'silent' },
    shell: true,
    // A process group of its own, since neither npm nor a shell reliably passes a signal on.
    detached: !WINDOWS,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const closed = once(server, 'close');
  const stop = () => stopWithChildren(server);
  process.once('exit', stop);
  try {
    const [, url, token] = await setUpLink(server, command);
    await checkWebApp(url);
    await bookATraining(url, token);
  } finally {
    process.off('exit', stop);
    stop();
    server.stdout.resume();
    await closed;
  }
}

function stopWithChildren({ pid, exitCode, signalCode }) {
  if (exitCode !== null || signalCode !== null) return;
  if (WINDOWS) spawnSync('taskkill', ['/pid', String(pid), '/t', '/f']);
  else process.kill(-pid, 'SIGTERM');
}

async function setUpLink(server, command) {
  for await (const line of createInterface({ input: server.stdout })) {
    const link = /(http:\/\/[^/]+)\S*#token=(\S+)/.exec(line);
    if (link) return link;
  }
  throw new Error(`\`${command}\` ended before it printed a set-up link.`);
}

async function checkWebApp(url) {
  const page = await (await fetch(url, { headers: { accept: 'text/html' } })).text();
  const script = await fetch(new URL(/<script[^>]+src="([^"]+)"/.exec(page)[1], url));
  assert.match(script.headers.get('content-type'), /javascript/);
  assert.notEqual(await script.text(), '');
}

async function bookATraining(url, setUpToken) {
  const call = async (token, method, path, body) => {
    const headers = {
      'content-type': 'application/json',
      ...(token && { authorization: `Bearer ${token}` }),
    };
    const response = await fetch(`${url}/api${path}`, { method, headers, body: JSON.stringify(body) });
    const text = await response.text();
    assert.ok(response.ok, `${method} ${path}: ${text}`);
    return response.headers.get('content-type')?.includes('json') ? JSON.parse(text) : text;
  };
  const tom = await call('', 'POST', '/auth/set-up', {
    token: setUpToken,
    email: 'tom@example.com',
    displayName: 'Tom',
    password: PASSWORD,
    timeZone: 'UTC',
    trainsPeople: true,
    weeklyHours: [],
  });
  const ana = await call('', 'POST', '/auth/sign-up', {
    email: 'ana@example.com',
    displayName: 'Ana',
    password: PASSWORD,
  });
  const time = new Date((Math.ceil(Date.now() / HOUR) + 48) * HOUR).toISOString();
  await call(tom.token, 'PUT', '/trainer/calendar/make-hour-available', { hours: [time] });
  await call(tom.token, 'POST', `/users/${ana.uuid}/credits`, { amount: 5 });
  await call(ana.token, 'POST', '/trainings', { time });
  assert.equal((await call(ana.token, 'GET', '/trainings')).trainings[0].time, time);
  assert.equal((await call(ana.token, 'GET', '/users/current')).balance, 4);

  // The font is read only for the first PDF, so a package without it would serve all of the above.
  const pack = await call(tom.token, 'POST', '/products', {
    kind: 'pack',
    name: 'Drop-in',
    price: 1500,
    credits: 1,
  });
  const order = await call(tom.token, 'POST', '/orders', {
    productUuid: pack.uuid,
    userUuid: ana.uuid,
    method: 'cash',
  });
  assert.match(await call(ana.token, 'GET', `/orders/${order.uuid}/receipt.pdf`), /^%PDF-.*NotoSans/s);
}
