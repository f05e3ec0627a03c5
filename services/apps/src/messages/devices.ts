import { type Builder, requireMember } from '@braid/access';
import { id } from '@braid/subgraph';
import { optionalPaging } from '@braid/use-cases';
import { z } from 'zod';
import { useCase } from '../context.js';
import { byId } from '../core/by-id.js';
import { displayName } from '../core/ownership/slugs.js';

const Device = z
  .object({ id, name: z.string().nullable(), createdAt: z.date() })
  .meta({ title: 'Device', description: "A phone or browser that gets the caller's notifications." });
const select = { id: true, name: true, createdAt: true } as const;

function ownerOf({ project, user }: Builder): { projectId: string; userId: string } {
  return { projectId: project.id, userId: user.id };
}

export const registerDevice = useCase({
  description:
    "Sends the caller's notifications to a device too. A token that another user registered passes to the caller.",
  allow: requireMember,
  input: z.strictObject({
    token: z.string().min(1).max(1024).describe('The FCM registration token.'),
    name: displayName.optional(),
  }),
  output: Device,
  run({ caller, prisma }, input) {
    const device = { ...ownerOf(caller), ...input };
    const where = { projectId_token: { projectId: device.projectId, token: device.token } };
    return prisma.device.upsert({ where, create: device, update: device, select });
  },
});

export const listDevices = useCase({
  description: "The caller's devices, oldest first.",
  allow: requireMember,
  input: z.object(optionalPaging),
  output: z.array(Device),
  run: ({ caller, prisma }, { start, limit }) =>
    prisma.device.findMany({
      where: ownerOf(caller),
      select,
      orderBy: { createdAt: 'asc' },
      skip: start,
      take: limit,
    }),
});

export const removeDevice = useCase({
  description: "Stops sending notifications to one of the caller's devices.",
  allow: requireMember,
  input: z.object({ id }),
  output: z.void(),
  async run({ caller, prisma }, input) {
    await byId(
      'device',
      input.id,
      async (each) => (await prisma.device.deleteMany({ where: { ...ownerOf(caller), id: each } })).count,
    );
  },
});
