import { once } from 'node:events';
import { connect, createServer } from 'node:net';

/** A loopback TCP proxy that can refuse connections, go silent, or lose one reply. */
export async function switchableProxy(targetUrl) {
  const sockets = new Set();
  let mode = 'up';
  let loseReplyTo;
  const server = createServer((client) => {
    const target = connect(Number(new URL(targetUrl).port), '127.0.0.1');
    let doomed = false;
    for (const socket of [client, target]) {
      sockets.add(socket.on('error', () => {}));
      socket.on('close', () => [client, target].forEach((end) => sockets.delete(end.destroy())));
    }
    client.on('data', (data) => {
      if (loseReplyTo && data.includes(loseReplyTo)) [doomed, loseReplyTo] = [true, undefined];
      if (mode === 'down') client.resetAndDestroy();
      else if (mode === 'up') target.write(data);
    });
    target.on('data', (data) => (doomed ? client.resetAndDestroy() : client.write(data)));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${server.address().port}`,
    set: (next) => void (mode = next),
    /** The next request that holds this text arrives, but its reply does not. */
    loseReplyTo: (text) => void (loseReplyTo = text),
    hasLostReply: () => loseReplyTo === undefined,
    close() {
      sockets.forEach((socket) => socket.destroy());
      server.close();
    },
  };
}
