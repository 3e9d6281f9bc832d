import { Controller, Post, Query, Req } from '@nestjs/common';
import { ApiBody, ApiConsumes, ApiTags } from '@nestjs/swagger';
import type { FastifyRequest } from 'fastify';
import { ImportMembers } from '../../../app/back-office/import-export/import-members.command.js';
import { CommandPipeline } from '../../../app/pipeline.js';
import { Translator } from '../../../app/translator.js';
import type { Actor } from '../../../domain/actor.js';
import { Caller } from '../schema/caller.js';
import { FORBIDDEN, Route } from '../schema/route.js';
import { ImportAnswer, importAnswer, ImportQuery } from './imports.dto.js';
import { uploadOf } from './upload.js';

@ApiTags('Import and export')
@Controller('imports')
export class ImportsController {
  constructor(
    private readonly commands: CommandPipeline,
    private readonly translator: Translator,
  ) {}

  @Post('members')
  @ApiConsumes('application/octet-stream')
  @ApiBody({
    description: 'The file itself, under any content type.',
    schema: { type: 'string', format: 'binary' },
  })
  @Route('Import a member list', {
    answer: ImportAnswer,
    description:
      'CSV, TSV, `.xlsx` or an HTML table, up to 20 MB and 100,000 rows. Read the `warnings` of a dry run first: they name every guess about sheets and columns. Credits are an opening balance, so importing a file again changes nothing.',
    refusals: { ...FORBIDDEN, 413: ['list-too-large'] },
  })
  async importMembers(
    @Caller() actor: Actor,
    @Query() options: ImportQuery,
    @Req() request: FastifyRequest,
  ): Promise<ImportAnswer> {
    const report = await this.commands.execute(new ImportMembers(actor, uploadOf(request), options));
    return importAnswer(report, this.translator);
  }
}
