import type { Notification } from '@tenonjs/contracts';
import { invalidNotification } from './errors.js';

/** What the first of these methods that the notification has gives for the recipient. */
export async function contentOf(
  notification: Notification,
  recipient: object,
  methods: readonly [string, ...string[]],
): Promise<object> {
  const { name } = notification.constructor;
  const method = methods.find((each) => typeof Reflect.get(notification, each) === 'function');
  if (method === undefined)
    throw invalidNotification(
      `${name} has no ${methods.join(' or ')} method.`,
      'Add one, or change its via.',
    );
  const content: unknown = await Reflect.get(notification, method).call(notification, recipient);
  if (typeof content === 'object' && content !== null) return content;
  throw invalidNotification(`${name}.${method} did not return an object.`, 'Return what is to be sent.');
}
