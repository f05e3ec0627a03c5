import { defineService } from '@braid/service';
import { answerResolvers } from './ai/answers/resolver.js';
import { answerRoutes } from './ai/answers/routes.js';
import { chatResolvers } from './ai/chats/resolver.js';
import { chatRoutes } from './ai/chats/routes.js';
import { indexingResolvers } from './ai/indexing/resolver.js';
import { indexingRoutes } from './ai/indexing/routes.js';
import { memoryResolvers } from './ai/memories/resolver.js';
import { memoryRoutes } from './ai/memories/routes.js';
import { modelResolvers } from './ai/models/resolver.js';
import { modelRoutes } from './ai/models/routes.js';
import { promptResolvers } from './ai/prompts/resolver.js';
import { promptRoutes } from './ai/prompts/routes.js';
import { attachmentResolvers } from './ai/tools/resolver.js';
import { attachmentRoutes } from './ai/tools/routes.js';
import type { Resources } from './context.js';
import { findApps } from './core/app.js';
import { countOwned, handOverAll } from './core/ownership/hand-over.js';
import { settingsResolvers } from './core/settings/resolver.js';
import { settingsRoutes } from './core/settings/routes.js';
import { byteRoutes } from './files/contents/byte-routes.js';
import { fileResolvers } from './files/contents/resolver.js';
import { fileRoutes } from './files/contents/routes.js';
import { addLibraryFile } from './files/contents/upload-file.js';
import { findLibraries } from './files/libraries/library.js';
import { libraryResolvers } from './files/libraries/resolver.js';
import { libraryRoutes } from './files/libraries/routes.js';
import { agentResolvers } from './hosting/agents/resolver.js';
import { agentRoutes } from './hosting/agents/routes.js';
import { linkedDatasetResolvers } from './hosting/apps/linked-datasets.js';
import { appResolvers } from './hosting/apps/resolver.js';
import { appRoutes } from './hosting/apps/routes.js';
import { deployResolvers } from './hosting/deploy/resolver.js';
import { deployRoutes } from './hosting/deploy/routes.js';
import { draftResolvers } from './hosting/drafts/resolver.js';
import { draftRoutes } from './hosting/drafts/routes.js';
import { serverCodeResolvers } from './hosting/server-code/resolver.js';
import { serverCodeRoutes } from './hosting/server-code/routes.js';
import { viewRoutes } from './hosting/serving/routes.js';
import { appSharingResolvers } from './hosting/sharing/resolver.js';
import { appSharingRoutes } from './hosting/sharing/routes.js';
import { viewResolvers } from './hosting/views/resolver.js';
import { workspaceResolvers } from './hosting/workspaces/resolver.js';
import { workspaceRoutes } from './hosting/workspaces/routes.js';
import { describeWorkspace } from './hosting/workspaces/workspace.js';
import { messageResolvers } from './messages/resolver.js';
import { messageRoutes } from './messages/routes.js';
import { openApps } from './open.js';

export const service = defineService<Resources>({
  name: 'apps',
  migrations: new URL('../prisma/migrations/', import.meta.url),
  resolvers: [
    ...settingsResolvers,
    ...fileResolvers,
    ...libraryResolvers,
    ...messageResolvers,
    ...modelResolvers,
    ...attachmentResolvers,
    ...promptResolvers,
    ...indexingResolvers,
    ...chatResolvers,
    ...memoryResolvers,
    ...answerResolvers,
    ...workspaceResolvers,
    ...appResolvers,
    ...linkedDatasetResolvers,
    ...appSharingResolvers,
    ...viewResolvers,
    ...serverCodeResolvers,
    ...deployResolvers,
    ...draftResolvers,
    ...agentResolvers,
  ],
  entities: { App: findApps, Library: findLibraries },
  routes: [
    ...settingsRoutes,
    ...fileRoutes,
    ...byteRoutes,
    ...libraryRoutes,
    ...messageRoutes,
    ...modelRoutes,
    ...attachmentRoutes,
    ...promptRoutes,
    ...indexingRoutes,
    ...chatRoutes,
    ...memoryRoutes,
    ...answerRoutes,
    ...workspaceRoutes,
    ...appRoutes,
    ...appSharingRoutes,
    ...viewRoutes,
    ...serverCodeRoutes,
    ...deployRoutes,
    ...draftRoutes,
    ...agentRoutes,
  ],
  calls: {
    'apps.addLibraryFile': addLibraryFile,
    'apps.countOwned': countOwned,
    'apps.handOver': handOverAll,
    'apps.openWorkspace': describeWorkspace,
  },
  open: openApps,
});
