import { Injectable } from '@nestjs/common';
import { allowsTopic, callerOf } from '@orrery/access';
import { isSystemTopic, Problem, publishEvent } from '@orrery/contracts';
import { MAIN } from '@orrery/model';
import { assertTopic, rawJson } from '@orrery/notify';
import { blameBody, Calls, Policies } from '@orrery/service-kit';
import { WorkService } from '../work.service.js';

/** Takes the events that callers publish over HTTP into this service's outbox. */
@Injectable()
export class PublishEventService {
  constructor(works: WorkService, calls: Calls, policies: Policies) {
    calls.answer(publishEvent, async ({ identity, topic, event, traceparent, once }) => {
      const caller = callerOf(identity, await policies.of(identity), traceparent);
      const { data, ...options } = event;
      const extensions = { tenant: identity.tenant, actor: identity.id, traceparent };
      const message = {
        ...options,
        topic,
        payload: rawJson(data),
        source: '/orrery/gateway',
        extensions,
      };

      const id = await works
        .write(caller, once, (catalog) => {
          assertTopic(topic);
          if (isSystemTopic(topic) || catalog.has(topic)) {
            throw new Problem(
              'forbidden',
              `Only the platform publishes to ${topic}. Choose a topic of your own`,
            );
          }
          if (!allowsTopic(caller.policy, topic, 'publish'))
            throw new Problem('forbidden', `You may not publish to ${topic}`);
          return {
            server: MAIN,
            isOneStatement: true,
            run: async ({ context }) => (await context.outbox.add(context.sql, message)).id,
          };
        })
        .catch((error: unknown) => {
          throw blameBody(error);
        });
      return { id };
    });
  }
}
