import { prismaAdapter, repeat } from '@braid/database';
import { runJobs } from '@braid/jobs';
import { openRateLimiter } from '@braid/rate-limits';
import { defineService } from '@braid/service';
import { feedAuditLog } from './access/audit/feed.js';
import { auditResolvers } from './access/audit/resolver.js';
import { auditRoutes } from './access/audit/routes.js';
import { describeUser } from './access/identity/describe-user.js';
import { identify } from './access/identity/identify.js';
import { offboardingResolvers } from './access/offboarding/resolver.js';
import { offboardingRoutes } from './access/offboarding/routes.js';
import { removeExpired } from './access/retention.js';
import type { Resources } from './context.js';
import { accessChanges } from './core/access-changes.js';
import { recoveryTask, sendRecoveryCode } from './end-users/accounts/recover-password.js';
import { accountResolvers } from './end-users/accounts/resolver.js';
import { accountRoutes } from './end-users/accounts/routes.js';
import { endUserResolvers } from './end-users/management/resolver.js';
import {
  copyEnvironmentSettings,
  forgetDeletedEnvironments,
} from './end-users/realms/follow-environments.js';
import { realmResolvers } from './end-users/realms/resolver.js';
import { PrismaClient } from './generated/client.js';
import { deliverMail } from './mail/deliver-mail.js';
import { mailResolvers } from './mail/resolver.js';
import { sendMail } from './mail/send-mail.js';
import { apiKeyResolvers } from './members/api-keys/resolver.js';
import { apiKeyRoutes } from './members/api-keys/routes.js';
import { inviteFirstAdmin } from './members/invitations/first-admin.js';
import { invitationResolvers } from './members/invitations/resolver.js';
import { invitationRoutes } from './members/invitations/routes.js';
import { findProject } from './members/projects/find-project.js';
import { findProjects } from './members/projects/project.js';
import { projectResolvers } from './members/projects/resolver.js';
import { projectRoutes } from './members/projects/routes.js';
import { seed } from './members/projects/seed.js';
import { samlResolvers } from './members/saml/resolver.js';
import { samlRoutes } from './members/saml/routes.js';
import { sessionPages } from './members/sessions/pages.js';
import { sessionResolvers } from './members/sessions/resolver.js';
import { sessionRoutes } from './members/sessions/routes.js';
import { findHolder } from './members/teams/find-holder.js';
import { teamResolvers } from './members/teams/resolver.js';
import { teamRoutes } from './members/teams/routes.js';
import { findTeams } from './members/teams/team.js';
import { findUsers } from './members/users/read-users.js';
import { userResolvers } from './members/users/resolver.js';
import { userRoutes } from './members/users/routes.js';
import { findApproved, listGrantedOperations } from './partners/bundles/approved-operations.js';
import { bundleResolvers } from './partners/bundles/resolver.js';
import { bundleRoutes } from './partners/bundles/routes.js';
import { findClients } from './partners/clients/client.js';
import { developerRoutes } from './partners/clients/developer-routes.js';
import { platformAppRoutes } from './partners/clients/platform-app-routes.js';
import { findClient } from './partners/clients/read-clients.js';
import { clientResolvers } from './partners/clients/resolver.js';
import { developerPages } from './partners/developers/routes.js';
import { checkAuthorization, issueCode } from './partners/oauth/authorize.js';
import { changeConsentScopes } from './partners/oauth/change-consent-scopes.js';
import { consentRoutes } from './partners/oauth/consent-page.js';
import { protocolRoutes } from './partners/oauth/protocol-routes.js';
import { tokenResolvers } from './partners/oauth/resolver.js';
import { tokenRoutes } from './partners/oauth/token-routes.js';
import { recordUsage } from './partners/usage/record-usage.js';
import { usageResolvers } from './partners/usage/resolver.js';
import { usageRoutes } from './partners/usage/routes.js';

export const service = defineService<Resources>({
  name: 'auth',
  migrations: new URL('../prisma/migrations/', import.meta.url),
  resolvers: [
    ...projectResolvers,
    ...userResolvers,
    ...teamResolvers,
    ...sessionResolvers,
    ...apiKeyResolvers,
    ...invitationResolvers,
    ...samlResolvers,
    ...realmResolvers,
    ...accountResolvers,
    ...endUserResolvers,
    ...clientResolvers,
    ...tokenResolvers,
    ...bundleResolvers,
    ...usageResolvers,
    ...mailResolvers,
    ...auditResolvers,
    ...offboardingResolvers,
  ],
  routes: [
    ...projectRoutes,
    ...userRoutes,
    ...teamRoutes,
    ...sessionRoutes,
    ...apiKeyRoutes,
    ...invitationRoutes,
    ...accountRoutes,
    ...auditRoutes,
    ...sessionPages,
    ...developerPages,
    ...platformAppRoutes,
    ...developerRoutes,
    ...protocolRoutes,
    ...consentRoutes,
    ...tokenRoutes,
    ...bundleRoutes,
    ...usageRoutes,
    ...samlRoutes,
    ...offboardingRoutes,
  ],
  entities: { User: findUsers, Team: findTeams, Project: findProjects, OAuthClient: findClients },
  calls: {
    'auth.accessChanges': accessChanges,
    'auth.copyEnvironmentSettings': copyEnvironmentSettings,
    'auth.describeUser': describeUser,
    'auth.findHolder': findHolder,
    'auth.findProject': findProject,
    'auth.identify': identify,
    'auth.inviteFirstAdmin': inviteFirstAdmin,
    'auth.sendMail': sendMail,
    'auth.changeConsentScopes': changeConsentScopes,
    'auth.checkAuthorization': checkAuthorization,
    'auth.findApproved': findApproved,
    'auth.findClient': findClient,
    'auth.issueCode': issueCode,
    'auth.listGrantedOperations': listGrantedOperations,
    'auth.recordUsage': recordUsage,
  },
  async open(platform) {
    const { database, log, onStop } = platform;
    const prisma = new PrismaClient({
      adapter: prismaAdapter(database, 'auth'),
      // A burst of logins queues for connections, and should wait rather than fail.
      transactionOptions: { maxWait: 30_000, timeout: 30_000 },
    });
    onStop(() => prisma.$disconnect());
    const resources = { ...platform, prisma, limiter: await openRateLimiter(database) };

    await seed(prisma);
    await deliverMail(resources);
    onStop(await runJobs(database, recoveryTask, (job) => sendRecoveryCode(resources, job)));
    onStop(repeat({ name: 'Auth retention', intervalMs: 3_600_000, log }, () => removeExpired(prisma)).stop);
    await feedAuditLog(resources);
    await forgetDeletedEnvironments(resources);
    return resources;
  },
});
