import { readFileSync } from 'node:fs';
import Ajv from 'ajv';
import addFormats from 'ajv-formats';
import { parse } from 'yaml';

export const document = parse(readFileSync(new URL('../../openapi.yaml', import.meta.url), 'utf8'));

/** Paths with fewer parameters come first, so that `/users/current` wins over `/users/{uuid}`. */
export const operations = Object.entries(document.paths)
  .flatMap(([path, methods]) =>
    Object.entries(methods).map(([method, operation]) => ({
      method: method.toUpperCase(),
      path,
      pattern: new RegExp(`^${path.replace(/\{\w+\}/g, '[^/]+')}$`),
      operation,
    })),
  )
  .sort((a, b) => a.path.split('{').length - b.path.split('{').length);

// A field that is answered but not documented fails too.
const schemas = Object.fromEntries(
  Object.entries(document.components.schemas).map(([name, schema]) => [
    name,
    { additionalProperties: false, ...schema },
  ]),
);
const ajv = addFormats(new Ajv({ strict: false }));
const validators = new Map();

/** Throws unless `openapi.yaml` describes this answer: its status, its shape and its slug. */
export function assertDocumented(method: string, url: string, status: number, body: unknown) {
  const path = url.split('?')[0];
  const fail = (problem) => {
    throw new Error(`${method} ${url} answered ${status} ${JSON.stringify(body)}: ${problem}`);
  };
  if (status === 500) fail('that is never right');
  const route = operations.find((candidate) => candidate.method === method && candidate.pattern.test(path));
  if (!route) return;

  const { responses } = route.operation;
  const response = responses[status] ?? ([413, 429, 503].includes(status) ? responses.default : undefined);
  if (!response) fail('openapi.yaml does not list that status');
  if (!response.content && body !== undefined) fail('openapi.yaml says there is no body');
  const schema = response.content?.['application/json']?.schema;
  if (!schema) return;

  if (!validators.has(schema)) validators.set(schema, ajv.compile({ ...schema, components: { schemas } }));
  const validate = validators.get(schema);
  if (!validate(body)) fail(JSON.stringify(validate.errors));
  if (status >= 400 && response !== responses.default && !response.description.includes(`\`${body.slug}\``)) {
    fail('openapi.yaml does not list that slug');
  }
}

const [{ post: callback }] = Object.values(document.paths['/webhooks'].post.callbacks.event);
const isWebhookMessage = ajv.compile({
  ...callback.requestBody.content['application/json'].schema,
  components: { schemas },
});

/** Throws unless `openapi.yaml` describes this request to a webhook. */
export function assertDocumentedWebhook({ body, headers }) {
  if (!isWebhookMessage(JSON.parse(body)))
    throw new Error(`${body}: ${JSON.stringify(isWebhookMessage.errors)}`);
  expect(Object.keys(headers)).toEqual(expect.arrayContaining(callback.parameters.map(({ name }) => name)));
}
