import { Body, Controller, Delete, Get, Param, Post, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { CreateApiKey } from '../../../app/identity/api-keys/create-api-key.command.js';
import { ListApiKeys } from '../../../app/identity/api-keys/list-api-keys.query.js';
import { RevokeApiKey } from '../../../app/identity/api-keys/revoke-api-key.command.js';
import { CommandPipeline, QueryPipeline } from '../../../app/pipeline.js';
import type { Actor } from '../../../domain/actor.js';
import { Caller } from '../schema/caller.js';
import { PageQuery } from '../schema/paging.js';
import { FORBIDDEN, Route } from '../schema/route.js';
import { apiKeyAnswer, ApiKeysAnswer, CreateApiKeyRequest, CreatedApiKeyAnswer } from './api-keys.dto.js';

@ApiTags('Integrations')
@Controller('api-keys')
export class ApiKeysController {
  constructor(
    private readonly commands: CommandPipeline,
    private readonly queries: QueryPipeline,
  ) {}

  @Get()
  @Route('List API keys', { answer: ApiKeysAnswer, refusals: FORBIDDEN })
  async listApiKeys(@Caller() actor: Actor, @Query() page: PageQuery): Promise<ApiKeysAnswer> {
    const { items, nextCursor } = await this.queries.execute(new ListApiKeys(actor, page));
    return { apiKeys: items.map(apiKeyAnswer), nextCursor };
  }

  @Post()
  @Route('Create an API key', {
    status: 201,
    answer: CreatedApiKeyAnswer,
    description: 'A key acts as an admin, but cannot manage keys, staff or their sign-in links.',
    refusals: FORBIDDEN,
  })
  createApiKey(@Caller() actor: Actor, @Body() request: CreateApiKeyRequest): Promise<CreatedApiKeyAnswer> {
    return this.commands.execute(new CreateApiKey(actor, request));
  }

  @Delete(':uuid')
  @Route('Revoke an API key', { refusals: { ...FORBIDDEN, 404: ['api-key-not-found'] } })
  revokeApiKey(@Caller() actor: Actor, @Param('uuid') uuid: string): Promise<void> {
    return this.commands.execute(new RevokeApiKey(actor, uuid));
  }
}
