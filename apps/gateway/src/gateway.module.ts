import { Module } from '@nestjs/common';
import { Door } from '@orrery/service-kit';
import { ConsoleController } from './console/console.controller.js';
import { ConsoleFiles } from './console/console-files.js';
import { DocumentsController } from './documents/documents.controller.js';
import { BrowserRules } from './door/browser-rules.js';
import { Clients } from './door/clients.js';
import { Credentials } from './door/credentials.js';
import { PublicDoor } from './door/public-door.js';
import { RateLimits } from './door/rate-limits.js';
import { DeadLettersController } from './events/dead-letters.controller.js';
import { EventsController } from './events/events.controller.js';
import { StreamsService } from './events/streams.service.js';
import { TopicHub } from './events/topic-hub.js';
import { Forwarder } from './forwarding/forwarder.js';
import { GraphqlController } from './graphql/graphql.controller.js';
import { HealthController } from './health/health.controller.js';
import { InnerRequests } from './inner/inner-requests.js';
import { McpController } from './mcp/mcp.controller.js';
import { Models } from './models.js';
import { ReferenceController } from './reference/reference.controller.js';

@Module({
  controllers: [
    ConsoleController,
    DeadLettersController,
    DocumentsController,
    EventsController,
    GraphqlController,
    HealthController,
    McpController,
    ReferenceController,
  ],
  providers: [
    { provide: Door, useClass: PublicDoor },
    BrowserRules,
    Clients,
    ConsoleFiles,
    Credentials,
    Forwarder,
    InnerRequests,
    Models,
    RateLimits,
    StreamsService,
    TopicHub,
  ],
})
export class GatewayModule {}
