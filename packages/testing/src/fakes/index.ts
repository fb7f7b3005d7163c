// Foundation's facades are handed everything that is exported here.
export { fakeBus, type BusFake } from './bus-fake.js';
export { fakeCache, type CacheAssertions } from './cache-fake.js';
export { fakeDisk, type DiskAssertions } from './disk-fake.js';
export { fakeEvents, type EventFake } from './event-fake.js';
export { fakeHttp, type HttpFake, type HttpStubs, type SentRequest } from './http-fake.js';
export { fakeLog, type LogFake } from './log-fake.js';
export { overlay } from './overlay.js';
export { fakeQueue, type QueueFake } from './queue-fake.js';
export type { Selected } from './selection.js';
export { fakeBroadcast, type BroadcastFake } from './broadcast-fake.js';
export { fakeMail, type MailFake } from './mail-fake.js';
export { fakeNotifications, type NotificationFake } from './notification-fake.js';
