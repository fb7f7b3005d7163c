import type { Socket } from 'node:net';

const GOODBYE_MS = 1000;

/** Says goodbye, so that the server logs no aborted connection, but does not wait long for its answer. */
export async function closeSocket(socket: Socket, goodbye: (() => unknown) | undefined): Promise<void> {
  if (socket.destroyed) return;
  const closed = new Promise((resolve) => socket.once('close', resolve));
  const timer = setTimeout(() => socket.destroy(), goodbye ? GOODBYE_MS : 0);
  goodbye?.();
  await closed;
  clearTimeout(timer);
}
