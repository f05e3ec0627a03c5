export { type Api, apiOf, type Reply } from './api.js';
export { deployedApp, newApp, type TestApp } from './apps.js';
export {
  ADMIN_KEY,
  type BraidProcess,
  checkout,
  freePort,
  spawnBraid,
  startBraid,
  temporaryFolder,
} from './braid-process.js';
export { checkReply, skipReplyChecks } from './check-reply.js';
export { createDatabase } from './create-database.js';
export { eventually } from './eventually.js';
export { type JavaServer, QUICK_START, startJava } from './java.js';
export { fetchJars } from './maven.js';
export { startMariaDb } from './mariadb.js';
export { fetchNode24 } from './node-24.js';
export { startOpenSearch } from './opensearch.js';
export {
  configureAuth,
  fromNewAddress,
  mailTo,
  newEndUser,
  newMember,
  PASSWORD,
  type Person,
  visitorOf,
} from './people.js';
export { newProject, projectOf, type TestProject } from './project.js';
export { type Received, type Receiver, startReceiver } from './receiver.js';
export { S3_SECRET, startS3 } from './s3.js';
export { sentenceModel } from './sentence-model.js';
export { sharedBraid } from './shared-braid.js';
export { headersOf, upload } from './upload.js';
export { browserLike } from './browser-like.js';
export { outsideData } from './outside-data.js';
export { newPartner, type Partner, REDIRECT_URI } from './partner.js';
export { type GitHosts, startGitHosts } from './git-hosts.js';
