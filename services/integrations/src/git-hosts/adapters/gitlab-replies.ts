// The parts of GitLab's REST replies that Braid reads.

export interface User {
  id: number;
  username: string;
  name: string;
  email?: string;
  avatar_url: string | null;
}
export interface Project {
  id: number;
  path: string;
  path_with_namespace: string;
  description?: string | null;
  visibility?: string;
  default_branch?: string | null;
  web_url: string;
  last_activity_at?: string;
}
export interface Ref {
  name: string;
  commit: { id: string } | null;
}
export interface Commit {
  id: string;
  message: string;
  author_name: string | null;
  author_email: string | null;
  authored_date?: string;
  parent_ids?: string[];
  web_url?: string;
}
export interface MergeRequest {
  iid: number;
  title: string;
  description: string | null;
  state: string;
  draft?: boolean;
  author: { username: string; name: string } | null;
  source_branch: string;
  target_branch: string;
  created_at: string;
  updated_at: string;
  web_url: string;
}
export interface File {
  old_path: string;
  new_path: string;
  diff: string;
  new_file: boolean;
  renamed_file: boolean;
  deleted_file: boolean;
  too_large?: boolean;
  collapsed?: boolean;
}
export interface Contributor {
  name: string;
  email: string;
  commits: number;
}
export interface Release {
  tag_name: string;
  name: string | null;
  description: string | null;
  upcoming_release?: boolean;
  released_at?: string;
  _links?: { self?: string };
}
export interface Status {
  id: number;
  name: string;
  status: string;
  description: string | null;
  created_at: string;
  finished_at: string | null;
  target_url: string | null;
}
export interface Deployment {
  id: number;
  status: string;
  ref?: string;
  sha?: string;
  created_at: string;
  environment?: { name: string };
}
export interface TreeEntry {
  path: string;
  type: string;
}
