// The floor: the statements that Braid ran, prepared, with no GraphQL and no token.
import Fastify from 'fastify';
import pg from 'pg';

const { DATABASE_URL, PORT, STATEMENTS = '', EMAIL } = process.env;
const pool = new pg.Pool({ connectionString: DATABASE_URL, max: 10, options: '-c jit=off' });
const server = Fastify();

for (const [name, text] of Object.entries(JSON.parse(STATEMENTS) as Record<string, string>)) {
  server.post<{ Body: { n: number } }>(`/${name}`, async ({ body }, reply) => {
    const { rows } = await pool.query<[string]>({ name, text, values: [EMAIL, body.n], rowMode: 'array' });
    return reply.type('application/json').send(`{"data":{"result":${rows[0]?.[0] ?? 'null'}}}`);
  });
}
await server.listen({ port: Number(PORT), host: '127.0.0.1' });
