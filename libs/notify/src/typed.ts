import type { ListenOptions, Subscription } from './consumer/consumer.types.js';
import type { NotifyMessage } from './message/message.js';
import type { Notify } from './notify.js';

type Names<Members> = keyof Members & string;

/**
 * A message of a topic, where `Events` has each payload's type by topic and tag, as `orrery types` writes
 * it. Testing `tag` narrows `payload`.
 */
export type EventMessage<
  Events,
  Topic extends Names<Events>,
  Tag extends Names<Events[Topic]> = Names<Events[Topic]>,
> = { [One in Tag]: NotifyMessage<Events[Topic][One]> & { readonly tag: One } }[Tag];

/** A `Notify` whose `listen` the compiler checks: `const typed: TypedNotify<Events> = notify`. */
export interface TypedNotify<Events> extends Omit<Notify, 'listen'> {
  listen<Topic extends Names<Events>, Tag extends Names<Events[Topic]> = Names<Events[Topic]>>(
    options: ListenOptions & { topic: Topic; tags?: Tag | readonly Tag[] },
    consumer: { consume: (message: NoInfer<EventMessage<Events, Topic, Tag>>) => unknown },
  ): Promise<Subscription>;
}
