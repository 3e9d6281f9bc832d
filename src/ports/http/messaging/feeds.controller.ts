import { Controller, Get, Param, Post, Res } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import { CreateFeed } from '../../../app/messaging/feeds/create-feed.command.js';
import { GetCalendarFile } from '../../../app/messaging/feeds/get-calendar-file.query.js';
import { GetFeed } from '../../../app/messaging/feeds/get-feed.query.js';
import { CommandPipeline, QueryPipeline } from '../../../app/pipeline.js';
import type { Actor } from '../../../domain/actor.js';
import { Caller } from '../schema/caller.js';
import { FORBIDDEN, Route } from '../schema/route.js';
import { CalendarFeedAnswer } from './mail.dto.js';

@ApiTags('Messages')
@Controller()
export class FeedsController {
  constructor(
    private readonly commands: CommandPipeline,
    private readonly queries: QueryPipeline,
  ) {}

  @Post('users/current/calendar-feed')
  @Route("Make a secret iCalendar address for one's own trainings", {
    status: 201,
    answer: CalendarFeedAnswer,
    description: 'It replaces the last one.',
    refusals: FORBIDDEN,
  })
  async createFeed(@Caller() actor: Actor): Promise<CalendarFeedAnswer> {
    return { url: await this.commands.execute(new CreateFeed(actor)) };
  }

  @Get('calendar-feeds/:file')
  @Route("A person's calendar, at its secret address", {
    access: 'public',
    media: 'text/calendar',
    refusals: { 404: ['calendar-feed-not-found'] },
  })
  async getFeed(
    @Param('file') file: string,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<string> {
    const feed = await this.queries.execute(new GetFeed(file.replace(/\.ics$/, '')));
    void reply.type('text/calendar; charset=utf-8');
    return feed;
  }

  @Get('trainings/:uuid/calendar.ics')
  @Route('One training or seat, to add to a calendar', {
    media: 'text/calendar',
    description:
      "It has the UID that it has in the caller's feed and mails. For a seat, staff get its class.",
    refusals: { 404: ['training-not-found'] },
  })
  async getCalendarFile(
    @Caller() actor: Actor,
    @Param('uuid') uuid: string,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<string> {
    const file = await this.queries.execute(new GetCalendarFile(actor, uuid));
    // Inline, so that a browser that can add it to a calendar does. Any other saves it under this name.
    void reply
      .type('text/calendar; charset=utf-8')
      .header('content-disposition', 'inline; filename="booking.ics"');
    return file;
  }
}
