// The parts of Azure DevOps' REST replies that Braid reads.

export interface Profile {
  id: string;
  displayName?: string;
  emailAddress?: string;
}
export interface Connection {
  authenticatedUser: { id: string; providerDisplayName?: string };
}
export interface Repository {
  id: string;
  name: string;
  project: { id: string; name: string; visibility?: string };
  defaultBranch?: string;
  webUrl?: string;
  isDisabled?: boolean;
}
export interface Ref {
  name: string;
  objectId: string;
  peeledObjectId?: string;
}
export interface Commit {
  commitId: string;
  comment?: string;
  commentTruncated?: boolean;
  author?: { name?: string; email?: string; date?: string };
  parents?: string[];
  remoteUrl?: string;
}
export interface PullRequest {
  pullRequestId: number;
  title: string;
  description?: string;
  status: string;
  isDraft?: boolean;
  createdBy?: { uniqueName?: string; displayName?: string };
  sourceRefName: string;
  targetRefName: string;
  creationDate: string;
  closedDate?: string;
}
export interface Item {
  path?: string | null;
  gitObjectType?: string;
  isFolder?: boolean;
  objectId?: string;
  originalObjectId?: string;
}
export interface Change {
  item: Item;
  changeType: string;
  sourceServerItem?: string;
  originalPath?: string;
}
export interface Status {
  id: number;
  state?: string;
  description?: string;
  context?: { name?: string };
  creationDate?: string;
  updatedDate?: string;
  targetUrl?: string;
}
