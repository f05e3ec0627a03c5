import { BraidError, causeOf } from '@braid/errors';
import type { Client } from '@modelcontextprotocol/sdk/client/index.js';
import type { Resources } from '../../context.js';
import { guardedFetch } from '../models/guarded-fetch.js';
import type { Tool } from '../models/sdk.js';
import type { StoredAttachment } from './attachments.js';

const CALL = { timeout: 30_000 };
const MAX_TOOLS = 500;

export interface OpenToolkits {
  tools: Record<string, Tool>;
  close(): Promise<unknown>;
}

/** Connects to each MCP server over Streamable HTTP. A tool whose name is taken gets its toolkit's slug before it. */
export async function openToolkits(
  resources: Resources,
  toolkits: StoredAttachment[],
  taken: string[] = [],
): Promise<OpenToolkits> {
  const clients: Client[] = [];
  const open: OpenToolkits = {
    tools: {},
    close: () => Promise.allSettled(clients.map((client) => client.close())),
  };
  for (const toolkit of toolkits) {
    try {
      const client = await connect(resources, toolkit);
      clients.push(client);
      for (const { name, description, inputSchema } of await listTools(client)) {
        const isTaken = taken.includes(name) || name in open.tools;
        const free = `${isTaken ? `${toolkit.slug}_` : ''}${name}`.replace(/[^\w-]/g, '_').slice(0, 64);
        open.tools[free] = { description, inputSchema, execute: (input) => callTool(client, name, input) };
      }
    } catch (error) {
      await open.close();
      throw new BraidError(
        'UPSTREAM_FAILED',
        `The toolkit "${toolkit.slug}" cannot be used: ${causeOf(error)}`,
      );
    }
  }
  return open;
}

async function connect(
  { outbound, vault }: Resources,
  { url, sealedHeaders }: StoredAttachment,
): Promise<Client> {
  const [mcp, { StreamableHTTPClientTransport }] = await Promise.all([
    import('@modelcontextprotocol/sdk/client/index.js'),
    import('@modelcontextprotocol/sdk/client/streamableHttp.js'),
  ]);
  const headers = sealedHeaders
    ? (JSON.parse(vault.open('toolkit-headers', sealedHeaders)) as Record<string, string>)
    : {};
  const client = new mcp.Client({ name: 'braid', version: '1' });
  await client.connect(
    new StreamableHTTPClientTransport(new URL(url ?? ''), {
      fetch: guardedFetch(outbound),
      requestInit: { headers },
    }),
    CALL,
  );
  return client;
}

async function listTools(client: Client): Promise<Awaited<ReturnType<Client['listTools']>>['tools']> {
  let page = await client.listTools({}, CALL);
  const { tools } = page;
  while (page.nextCursor && page.tools.length > 0 && tools.length < MAX_TOOLS) {
    page = await client.listTools({ cursor: page.nextCursor }, CALL);
    tools.push(...page.tools);
  }
  return tools;
}

async function callTool(client: Client, name: string, input: unknown): Promise<unknown> {
  const { content, structuredContent, isError } = await client.callTool(
    { name, arguments: input as Record<string, unknown> },
    undefined,
    CALL,
  );
  const text = (content as { text?: string }[]).flatMap((part) => part.text ?? []).join('\n');
  if (isError) throw new BraidError('UPSTREAM_FAILED', text);
  return structuredContent ?? text;
}
