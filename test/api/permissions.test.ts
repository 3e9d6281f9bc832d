import { outcome } from '../support/client.js';
import { operations } from '../support/openapi.js';
import { Scene } from './permissions/scene.js';
import { PERMISSIONS } from './permissions/table.js';

const nameOf = ({ method, path }) => `${method} ${path}`;

test('the table has a line for every route in openapi.yaml, and for no other', () => {
  expect(Object.keys(PERMISSIONS).sort()).toEqual(operations.map(nameOf).sort());
});

test('each route serves those who may call it, and refuses everyone else', async () => {
  const scene = await Scene.open();
  const surprises = [];
  const forbidding = new Set();

  for (const route of operations.filter((operation) => nameOf(operation) in PERMISSIONS)) {
    const [people, prepare] = PERMISSIONS[nameOf(route)];
    const allowed = [...people, ...keysFor(route, people)];
    for (const [who, caller] of Object.entries(scene.callers)) {
      const call = (await prepare?.(scene, caller)) ?? {};
      const email =
        call.endsSession &&
        caller.token &&
        people.includes(who) &&
        (await caller.read('/users/current')).email;

      const answer = await outcome(caller.send(route.method, urlOf(route, call), call.body, call.headers));

      if (answer.startsWith('403')) forbidding.add(route);
      const expected = allowed.includes(who) ? new RegExp(call.answers ?? '^2') : refusalFor(who);
      if (!expected.test(answer)) surprises.push(`${nameOf(route)} as ${who}: ${answer}, not ${expected}`);
      if (email) Object.assign(caller, { token: (await scene.studio.signIn(email)).token });
    }
  }

  expect(surprises).toEqual([]);
  const neverForbidden = operations.filter((route) => route.method === 'GET' && !forbidding.has(route));
  expect(neverForbidden.filter(({ operation }) => operation.responses[403]).map(nameOf)).toEqual([]);
}, 240_000);

/** A key may do what an admin may, except with keys, refunds and an account of its own. A read-only one only reads. */
function keysFor({ method, path }, people) {
  if (people.includes('nobody')) return ['key', 'readOnlyKey'];
  if (
    !people.includes('admin') ||
    /^\/(api-keys|auth|test-mail|users\/current)|\/(waitlist|refunds)$/.test(path)
  )
    return [];
  return method === 'GET' ? ['key', 'readOnlyKey'] : ['key'];
}

function urlOf({ path }, call) {
  const filled = path.replace(/\{(\w+)\}/g, (_, name) => {
    if (!call[name]) throw new Error(`The table gives no ${name} for ${path}`);
    return call[name];
  });
  return call.query ? `${filled}?${new URLSearchParams(call.query)}` : filled;
}

/** Every uuid in the walk is a real one, so "not found" can only mean that it is hidden from this caller. */
function refusalFor(who) {
  return who === 'nobody' ? /^401 unauthenticated$/ : /^403 forbidden$|^404 (?!route)[\w-]+-not-found$/;
}
