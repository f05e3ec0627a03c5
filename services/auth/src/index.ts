import { prismaAdapter, repeat } from '@braid/database';
import { runJobs } from '@braid/jobs';
import { openRateLimiter } from '@braid/rate-limits';
import { defineService } from '@braid/service';
import { query } from '@braid/subgraph';
import { AccountResolver } from './accounts/resolver.js';
import { recoveryTask, sendRecoveryCode } from './accounts/recover-password.js';
import { accountRoutes } from './accounts/routes.js';
import { ApiKeyResolver } from './api-keys/resolver.js';
import { apiKeyRoutes } from './api-keys/routes.js';
import { feedAuditLog } from './audit/feed.js';
import { AuditResolver } from './audit/resolver.js';
import { auditRoutes } from './audit/routes.js';
import { findApproved, listGrantedOperations } from './bundles/approved-operations.js';
import { BundleResolver } from './bundles/resolver.js';
import { bundleRoutes } from './bundles/routes.js';
import { developerRoutes } from './clients/developer-routes.js';
import { platformAppRoutes } from './clients/platform-app-routes.js';
import { findClient } from './clients/read-clients.js';
import { ClientResolver } from './clients/resolver.js';
import type { Resources } from './context.js';
import { accessChanges } from './credentials/access-changes.js';
import { describeUser } from './credentials/describe-user.js';
import { identify } from './credentials/identify.js';
import { developerPages } from './developers/routes.js';
import { EndUserResolver } from './end-users/resolver.js';
import { PrismaClient } from './generated/client.js';
import { findHolder } from './holders/find-holder.js';
import { inviteFirstAdmin } from './invitations/first-admin.js';
import { InvitationResolver } from './invitations/resolver.js';
import { invitationRoutes } from './invitations/routes.js';
import { deliverMail } from './mail/deliver-mail.js';
import { MailResolver } from './mail/resolver.js';
import { sendMail } from './mail/send-mail.js';
import { checkAuthorization, issueCode } from './oauth/authorize.js';
import { changeConsentScopes } from './oauth/change-consent-scopes.js';
import { consentRoutes } from './oauth/consent-page.js';
import { protocolRoutes } from './oauth/protocol-routes.js';
import { OAuthTokenResolver } from './oauth/resolver.js';
import { tokenRoutes } from './oauth/token-routes.js';
import { findProject } from './projects/find-project.js';
import { ProjectResolver } from './projects/resolver.js';
import { projectRoutes } from './projects/routes.js';
import { copyEnvironmentSettings, forgetDeletedEnvironments } from './realms/follow-environments.js';
import { RealmResolver } from './realms/resolver.js';
import { removeExpired } from './retention.js';
import { SamlResolver } from './saml/resolver.js';
import { samlRoutes } from './saml/routes.js';
import { seed } from './seed.js';
import { sessionPages } from './sessions/pages.js';
import { SessionResolver } from './sessions/resolver.js';
import { sessionRoutes } from './sessions/routes.js';
import { teamResolvers } from './teams/resolver.js';
import { teamRoutes } from './teams/routes.js';
import { findTeams } from './teams/team.js';
import { recordUsage } from './usage/record-usage.js';
import { UsageResolver } from './usage/resolver.js';
import { usageRoutes } from './usage/routes.js';
import { listKnownSecrets } from './users/known-secrets.js';
import { findUsers } from './users/read-users.js';
import { UserResolver } from './users/resolver.js';
import { userRoutes } from './users/routes.js';

export const service = defineService<Resources>({
  name: 'auth',
  migrations: new URL('../prisma/migrations/', import.meta.url),
  resolvers: [
    ProjectResolver,
    UserResolver,
    query('secretsKnownTo', listKnownSecrets),
    ...teamResolvers,
    SessionResolver,
    ApiKeyResolver,
    InvitationResolver,
    RealmResolver,
    AccountResolver,
    EndUserResolver,
    MailResolver,
    AuditResolver,
    ClientResolver,
    OAuthTokenResolver,
    BundleResolver,
    UsageResolver,
    SamlResolver,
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
  ],
  entities: { User: findUsers, Team: findTeams },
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
