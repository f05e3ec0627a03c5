// The parts of GitHub's REST replies that Braid reads.

export interface User {
  id: number;
  login: string;
  name: string | null;
  email: string | null;
  avatar_url: string;
}
export interface Repository {
  id: number;
  name: string;
  full_name: string;
  description?: string | null;
  private: boolean;
  default_branch?: string;
  html_url: string;
  updated_at?: string;
}
export interface Ref {
  name: string;
  commit: { sha: string };
}
export interface Commit {
  sha: string;
  html_url: string;
  commit: { message: string; author: { name?: string; email?: string; date?: string } | null };
  /** Null or empty when the account is gone. */
  author: { login?: string } | null;
  parents: { sha: string }[];
}
export interface PullRequest {
  number: number;
  title: string;
  body: string | null;
  state: 'open' | 'closed';
  draft?: boolean;
  user: { login: string } | null;
  head: { ref: string };
  base: { ref: string };
  created_at: string;
  updated_at: string;
  merged_at: string | null;
  html_url: string;
}
export interface File {
  filename: string;
  previous_filename?: string;
  status: string;
  additions: number;
  deletions: number;
  patch?: string;
}
export interface Contributor {
  login?: string;
  name?: string;
  email?: string;
  contributions: number;
}
export interface Release {
  tag_name: string;
  name: string | null;
  body?: string | null;
  prerelease: boolean;
  published_at: string | null;
  html_url: string;
}
export interface CheckRun {
  id: number;
  name?: string;
  status?: string;
  conclusion?: string | null;
  output?: { title: string | null };
  started_at?: string | null;
  completed_at?: string | null;
  html_url?: string | null;
}
export interface Status {
  context?: string;
  state?: string;
  description?: string | null;
  updated_at?: string;
  target_url?: string | null;
}
export interface Deployment {
  id: number;
  environment: string;
  ref?: string;
  sha?: string;
  created_at: string;
}
export interface Tree {
  tree: { path: string; type: string; size?: number }[];
  truncated: boolean;
}
