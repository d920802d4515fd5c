// The peer for GetBook: Fastify alone, serializing the object that it is given as JSON text.
import fastify from 'fastify';

const [port, json] = process.argv.slice(2);
const answer: unknown = JSON.parse(json);

void fastify()
  .get('/books/:bookId', async () => answer)
  .listen({ host: '127.0.0.1', port: Number(port) });
