import type { BroadcastChannel, Broadcaster, NotificationChannel } from '@tenonjs/contracts';
import { refuseUnknownOptions } from '@tenonjs/contracts/support';
import { contentOf } from '../content.js';
import { invalidOption } from '../errors.js';
import { identityOf } from '../recipient.js';

/** Sends the event `notification`, with what `toBroadcast` or `toArray` gives, and only on private channels. */
export function broadcastChannel(options: {
  broadcaster: Pick<Broadcaster, 'publish'>;
}): NotificationChannel {
  refuseUnknownOptions('The broadcast channel', options, ['broadcaster']);
  const { broadcaster } = options;
  if (typeof broadcaster?.publish !== 'function')
    throw invalidOption('broadcaster', 'the result of createBroadcaster()');
  return {
    async send(recipient, notification, { id, type, route = ownChannel(recipient) }) {
      const data = await contentOf(notification, recipient, ['toBroadcast', 'toArray']);
      await broadcaster.publish(([route].flat() as BroadcastChannel[]).map(privately), 'notification', {
        id,
        type,
        data,
      });
    },
  };
}

function ownChannel(recipient: object): string {
  const { type, id } = identityOf(recipient);
  return `${type}.${id}`;
}

/** What is no name is passed on, for the broadcaster to refuse. */
function privately(channel: BroadcastChannel): BroadcastChannel {
  const name: unknown = typeof channel === 'string' ? channel : channel?.name;
  return typeof name === 'string' && !name.startsWith('private-') ? `private-${name}` : channel;
}
