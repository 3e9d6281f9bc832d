import { Controller, Get, Param, Res } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import { PrintReceipt } from '../../../app/billing/receipts/print-receipt.query.js';
import type { ReceiptPdf } from '../../../app/billing/receipts/receipt-printer.js';
import { QueryPipeline } from '../../../app/pipeline.js';
import type { Actor } from '../../../domain/actor.js';
import { Caller } from '../schema/caller.js';
import { Route } from '../schema/route.js';

const NO_RECEIPT = { 404: ['receipt-not-found'] } as const;

@ApiTags('Shop')
@Controller()
export class ReceiptsController {
  constructor(private readonly queries: QueryPipeline) {}

  @Get('orders/:uuid/receipt.pdf')
  @Route("A paid order's receipt", {
    media: 'application/pdf',
    refusals: { 404: ['order-not-found', 'receipt-not-found'] },
  })
  async getOrderReceipt(
    @Caller() actor: Actor,
    @Param('uuid') orderUuid: string,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<Buffer> {
    return asDownload(reply, await this.queries.execute(new PrintReceipt(actor, { orderUuid }, 'pdf')));
  }

  @Get('receipts/:number/pdf')
  @Route('A receipt, credit note or reversal', {
    media: 'application/pdf',
    description: 'For its buyer, and for staff who sell.',
    refusals: NO_RECEIPT,
  })
  async getReceiptPdf(
    @Caller() actor: Actor,
    @Param('number') number: string,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<Buffer> {
    return asDownload(reply, await this.queries.execute(new PrintReceipt(actor, { number }, 'pdf')));
  }

  @Get('receipts/:number/page')
  @Route('A receipt, credit note or reversal as a page to print', {
    media: 'text/html',
    description: 'It shows names in any script, and the PDF only those in Latin, Greek and Cyrillic.',
    refusals: NO_RECEIPT,
  })
  async getReceiptPage(
    @Caller() actor: Actor,
    @Param('number') number: string,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<string> {
    const { html, styleHash } = await this.queries.execute(new PrintReceipt(actor, { number }, 'page'));
    const policy = `default-src 'none'; style-src '${styleHash}'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'`;
    void reply.type('text/html; charset=utf-8').header('content-security-policy', policy);
    return html;
  }
}

function asDownload(reply: FastifyReply, { fileName, bytes }: ReceiptPdf): Buffer {
  void reply.type('application/pdf').header('content-disposition', `attachment; filename="${fileName}"`);
  return bytes;
}
