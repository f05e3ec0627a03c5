import type { Prisma } from '../generated/client.js';

/** For a Prisma JSON column, whose type an interface does not fit. */
export const toPrismaJson = (value: object): Prisma.InputJsonValue => value;
