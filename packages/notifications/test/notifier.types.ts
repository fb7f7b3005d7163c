import {
  MailMessage,
  type Mailer,
  type Notification,
  type NotificationChannel,
  type Notifier,
} from '../src/index.js';

declare const notifier: Notifier;
declare const mailer: Mailer;

class Tenant {
  id = 1;
  plan = 'free';
}

class ImportEnded implements Notification<Tenant> {
  via(tenant: Tenant): string[] {
    return tenant.plan === 'free' ? ['database'] : ['mail', 'database'];
  }
}

await notifier.send(new Tenant(), new ImportEnded());
await notifier.send([new Tenant()], new ImportEnded());
await notifier.route('mail', 'ada@example.com').notify(new ImportEnded());
// @ts-expect-error the notification is for tenants
await notifier.send({ id: 1 }, new ImportEnded());
// @ts-expect-error the recipient comes first
await notifier.send(new ImportEnded(), new Tenant());

interface TextNotification extends Notification {
  toSms(recipient: object): string;
}
const sms: NotificationChannel = {
  send: (recipient, notification: TextNotification) => notification.toSms(recipient),
};
notifier.registerChannel('sms', sms);

await mailer.send(new MailMessage().line('Hello.'));
// @ts-expect-error bytes need a file name
await mailer.send({ attachments: [{ content: 'a' }] });
