import { ApolloServer } from '@apollo/server';
import { startStandaloneServer } from '@apollo/server/standalone';
import { buildSubgraphSchema } from '@apollo/subgraph';
import DataLoader from 'dataloader';
import { parse } from 'graphql';
import pg from 'pg';

type Row = Record<string, unknown>;
type Loaders = Record<'albums' | 'genres', DataLoader<unknown, Row | null>>;

const pool = new pg.Pool({ connectionString: process.env.DATABASE_URL, max: 10 });
const rowsOf = async (name: string, text: string, ...values: unknown[]): Promise<Row[]> =>
  (await pool.query<Row>({ name, text, values })).rows;
const TRACKS = `SELECT track_id AS "trackId", name, composer, milliseconds, unit_price AS "unitPrice", album_id, genre_id FROM track`;

const loaderOf = (table: string): DataLoader<unknown, Row | null> =>
  new DataLoader(async (ids) => {
    const rows = await rowsOf(table, `SELECT * FROM ${table} WHERE ${table}_id = ANY ($1)`, ids);
    return ids.map((id) => rows.find((row) => row[`${table}_id`] === id) ?? null);
  });

const typeDefs = parse(`
  extend schema @link(url: "https://specs.apollo.dev/federation/v2.9", import: ["@key"])
  type Query { trackRow(trackId: Int!): Track trackRows(first: Int!, offset: Int!): Tracks! }
  type Tracks { items: [Track!]! }
  type Track { trackId: Int! name: String! composer: String milliseconds: Int! unitPrice: String! album: Album genre: Genre }
  type Album { title: String! }
  type Genre { name: String }`);
const resolvers = {
  Query: {
    trackRow: async (_root: unknown, { trackId }: Row) =>
      (await rowsOf('one', `${TRACKS} WHERE track_id = $1`, trackId))[0],
    trackRows: async (_root: unknown, { first, offset }: Row) => ({
      items: await rowsOf('page', `${TRACKS} ORDER BY track_id LIMIT $1 OFFSET $2`, first, offset),
    }),
  },
  Track: {
    album: (track: Row, _args: unknown, { albums }: Loaders) => albums.load(track.album_id),
    genre: (track: Row, _args: unknown, { genres }: Loaders) => genres.load(track.genre_id),
  },
};

await startStandaloneServer(
  new ApolloServer<Loaders>({ schema: buildSubgraphSchema([{ typeDefs, resolvers }]) }),
  {
    listen: { port: Number(process.env.PORT), host: '127.0.0.1' },
    context: () => Promise.resolve({ albums: loaderOf('album'), genres: loaderOf('genre') }),
  },
);
