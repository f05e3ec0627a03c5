import { requireMember, requirePartner } from '@braid/access';
import { resolveProject } from '@braid/service';
import { id } from '@braid/subgraph';
import { paging } from '@braid/use-cases';
import { z } from 'zod';
import { useCase } from '../../context.js';
import { hashSecret } from '../../core/secrets.js';
import { Project } from '../../members/projects/project.js';
import { toClient } from '../clients/client.js';
import { DeveloperApp, toDeveloperApp } from '../clients/developer-routes.js';
import { tokensOf } from './revoke.js';
import { TokenInfo, toTokenInfo, withOrigins } from './token.js';

const filters = z.object({ ...paging, tenantId: z.string().nullish(), clientId: id.nullish() });

export const listTokens = useCase({
  description: "OAuth clients' access tokens, newest first. The admin key gets those of every project.",
  allow: requireMember,
  input: filters,
  output: z.array(TokenInfo),
  async run(context, { tenantId, clientId, limit, start }) {
    const projectId = tenantId ? (await resolveProject(context, tenantId)).id : undefined;
    const tokens = await context.prisma.clientToken.findMany({
      where: {
        AND: tokensOf(context),
        isRefresh: false,
        clientId: clientId ?? undefined,
        client: { projectId },
      },
      include: withOrigins,
      orderBy: { createdAt: 'desc' },
      take: limit,
      skip: start,
    });
    return tokens.map(toTokenInfo);
  },
});

export const inspectToken = useCase({
  description: "What an OAuth client's token is, or null if you manage no such token.",
  allow: requireMember,
  input: z.object({ token: z.string() }),
  output: TokenInfo.nullable(),
  async run(context, { token }) {
    const found = await context.prisma.clientToken.findFirst({
      where: { ...tokensOf(context), tokenHash: hashSecret(token) },
      include: withOrigins,
    });
    return found && toTokenInfo(found);
  },
});

export const listProjectTokens = useCase({
  description: "The access tokens of the project's OAuth clients that you manage, newest first.",
  allow: requireMember,
  input: filters.omit({ tenantId: true }),
  output: listTokens.output,
  run: (context, input) => listTokens(context, { ...input, tenantId: context.caller.project.id }),
});

export const describeOwnToken = useCase({
  description: "The calling partner's token, client and project.",
  allow: requirePartner,
  input: z.object({}),
  output: z.object({ token: TokenInfo, client: DeveloperApp, tenant: Project }),
  async run({ caller, prisma }) {
    const token = await prisma.clientToken.findUniqueOrThrow({
      where: { id: caller.tokenId },
      include: withOrigins,
    });
    const { project, ...client } = token.client;
    return { token: toTokenInfo(token), client: toDeveloperApp(toClient(client)), tenant: project };
  },
});
