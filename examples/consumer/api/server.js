import { once } from 'node:events';
import { createServer } from 'node:http';

const DOGS = new Map([['/dogs/7', { name: 'Rex', owner: { email: 'rex-owner@example.com' } }]]);

/** Serves the Dogs API on a free port of this machine. */
export async function startServer() {
  const server = createServer((request, response) => {
    const dog = DOGS.get(request.url);
    if (dog) response.writeHead(200, { 'content-type': 'application/json' }).end(JSON.stringify(dog));
    else response.writeHead(404).end();
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return { url: `http://127.0.0.1:${server.address().port}`, close: () => server.close() };
}
