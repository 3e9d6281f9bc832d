import type { INestApplication } from '@nestjs/common';
import {
  DocumentBuilder,
  getSchemaPath,
  type OpenAPIObject,
  type OperationObject,
  SwaggerModule,
} from '@nestjs/swagger';
import { ErrorAnswer } from '../schema/answers.js';

const DESCRIPTION = `Book, move and cancel trainings that are paid with credits.

- A command answers 204, and one that creates answers 201 with its \`uuid\`.
- An error has a \`slug\` for programs and a \`message\` that says what to do. An unknown field is an error.
- Instants are RFC 3339 with any offset. Answers are in UTC.
- A list takes \`limit\` and \`cursor\`, and gives \`nextCursor\` while there is more.
- An optional field with no value is left out.`;

export const DOCS_PATH = '/api/docs';
export const DOCS_POLICY =
  "default-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data:; frame-ancestors 'none'";

export function openApiDocument(app: INestApplication): OpenAPIObject {
  const base = new DocumentBuilder()
    .setTitle('Spotter')
    .setDescription(DESCRIPTION)
    .setVersion('1')
    .setLicense('MIT', 'https://opensource.org/license/mit')
    .addServer('/api')
    .addSecurity('bearer', { type: 'http', scheme: 'bearer', description: 'The `token` from signing in.' })
    .addSecurityRequirements('bearer')
    .build();
  const document = SwaggerModule.createDocument(app, base, {
    ignoreGlobalPrefix: true,
    operationIdFactory: (_controller, method) => method,
  });
  for (const { post, put, patch, delete: remove } of Object.values(document.paths)) {
    for (const command of [post, put, patch, remove]) if (command) declareForbidden(command.responses);
  }
  return document;
}

/** Whatever its own rules are, a command refuses a read-only API key, or a request from another site. */
function declareForbidden(responses: OperationObject['responses']): void {
  const { description = '' } = (responses[403] ?? {}) as { description?: string };
  const slugs = new Set(['`forbidden`', ...description.split(', ').filter(Boolean)]);
  const schema = { $ref: getSchemaPath(ErrorAnswer) };
  responses[403] = { description: [...slugs].join(', '), content: { 'application/json': { schema } } };
}

export function serveDocs(app: INestApplication): void {
  SwaggerModule.setup(DOCS_PATH, app, () => openApiDocument(app), {
    customSiteTitle: 'Spotter API',
    jsonDocumentUrl: `${DOCS_PATH}/openapi.json`,
    yamlDocumentUrl: `${DOCS_PATH}/openapi.yaml`,
    swaggerOptions: { validatorUrl: null },
  });
}
