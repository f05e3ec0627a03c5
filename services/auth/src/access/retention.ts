import { DAY, fromNow } from '../core/time.js';
import type { PrismaClient } from '../generated/client.js';

export async function removeExpired(prisma: PrismaClient): Promise<undefined> {
  const expired = { where: { expiresAt: { lt: new Date() } } };
  await prisma.session.deleteMany(expired);
  await prisma.login.deleteMany(expired);
  await prisma.refreshToken.deleteMany(expired);
  await prisma.code.deleteMany(expired);
  await prisma.tokenKey.deleteMany(expired);
  await prisma.invitation.deleteMany(expired);
  await prisma.samlNonce.deleteMany(expired);
  await prisma.clientToken.deleteMany({ where: { expiresAt: { lt: fromNow(-7 * DAY) } } });
  await prisma.authorization.deleteMany({
    where: { createdAt: { lt: fromNow(-DAY) }, tokens: { none: {} } },
  });
  await prisma.usageLog.deleteMany({ where: { time: { lt: fromNow(-30 * DAY) } } });
  await prisma.loginFailure.deleteMany({ where: { until: { lt: new Date() } } });
  await prisma.accessChange.deleteMany({ where: { changedAt: { lt: fromNow(-DAY) } } });
  await prisma.localMail.deleteMany({ where: { createdAt: { lt: fromNow(-7 * DAY) } } });
  await prisma.auditEntry.deleteMany({ where: { time: { lt: fromNow(-400 * DAY) } } });
}
