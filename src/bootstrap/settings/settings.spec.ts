import { resolve } from 'node:path';
import { readSettings } from './settings.js';

it('needs no variable, and then listens on this machine only', () => {
  expect(readSettings({})).toMatchObject({
    host: '127.0.0.1',
    port: 3000,
    database: { kind: 'sqlite', file: resolve('data/spotter.db') },
    rateLimit: true,
    logLevel: 'info',
    corsOrigins: [],
    trustProxy: false,
    sessionCookie: 'spotter_session',
    shutdownGraceMs: 8000,
  });
});

it.each([
  ['HOST', '::', { host: '::' }],
  ['PORT', ' 8080 ', { port: 8080 }],
  ['PORT', '0', { port: 0 }],
  ['PORT', '', { port: 3000 }],
  ['SPOTTER_DATABASE', 'sqlite:my studio.db', { database: { file: resolve('my studio.db') } }],
  ['SPOTTER_DATABASE', 'sqlite:///srv/spotter.db', { database: { file: resolve('/srv/spotter.db') } }],
  ['SPOTTER_PUBLIC_URL', 'https://Book.Example.com/', { publicUrl: 'https://book.example.com' }],
  ['SPOTTER_RATE_LIMIT', 'OFF', { rateLimit: false }],
  [
    'SPOTTER_CORS_ORIGINS',
    'https://a.example, http://b.example:81',
    { corsOrigins: ['https://a.example', 'http://b.example:81'] },
  ],
  ['SPOTTER_SHUTDOWN_SECONDS', '20', { shutdownGraceMs: 20_000 }],
  ['SPOTTER_STRIPE_KEY', 'rk_live_abc', { stripe: { key: 'rk_live_abc' } }],
  ['SPOTTER_STRIPE_URL', 'http://127.0.0.1:12111', { stripe: undefined }],
  ['SPOTTER_TRUST_PROXY', 'true', { trustProxy: true }],
  ['SPOTTER_TRUST_PROXY', 'loopback, 10.0.0.0/8', { trustProxy: ['loopback', '10.0.0.0/8'] }],
])('reads %s=%s', (name, value, expected) => {
  expect(readSettings({ [name]: value })).toMatchObject(expected);
});

it.each([
  ['HOST', 'localhost:3000'],
  ['PORT', '65536'],
  ['PORT', '80a'],
  ['SPOTTER_DATABASE', 'spotter.db'],
  ['SPOTTER_DATABASE', 'sqlite::memory:'],
  ['SPOTTER_PUBLIC_URL', 'book.example.com'],
  ['SPOTTER_PUBLIC_URL', 'https://example.com/book'],
  ['SPOTTER_RATE_LIMIT', 'maybe'],
  ['SPOTTER_LOG_LEVEL', 'loud'],
  ['SPOTTER_CORS_ORIGINS', '*'],
  ['SPOTTER_TRUST_PROXY', '10.0.0.0/33'],
  ['SPOTTER_SHUTDOWN_SECONDS', '0'],
  ['SPOTTER_SHUTDOWN_SECONDS', '10s'],
  ['SPOTTER_SESSION_COOKIE', 'session'],
  ['SPOTTER_STRIPE_KEY', 'pk_live_abc'],
  ['SPOTTER_STRIPE_KEY', 'sk_live_abc def'],
  ['SPOTTER_STRIPE_WEBHOOK_SECRET', 'whsec_abc def'],
  ['SPOTTER_STRIPE_URL', 'http://127.0.0.1:12111/v1'],
])('refuses %s=%s by name', (name, value) => {
  expect(() => readSettings({ [name]: value })).toThrow(new RegExp(`^${name} must be `));
});

it('does not repeat a bad value, which may hold a password', () => {
  expect(() => readSettings({ SPOTTER_DATABASE: 'mysql://ana:hunter2@localhost/gym' })).toThrow(
    /^(?!.*hunter2)SPOTTER_DATABASE/,
  );
});
