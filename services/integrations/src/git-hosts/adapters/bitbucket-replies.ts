// The parts of Bitbucket Cloud's REST replies that Braid reads.

type Links = Partial<Record<'html' | 'avatar', { href: string }>>;
export interface User {
  uuid: string;
  nickname?: string;
  username?: string;
  display_name?: string;
  links?: Links;
}
export interface Repository {
  uuid: string;
  name: string;
  full_name: string;
  description: string;
  is_private: boolean;
  mainbranch?: { name: string } | null;
  links: Links;
  updated_on?: string;
}
export interface Ref {
  name: string;
  target: { hash: string };
}
export interface Commit {
  hash: string;
  message: string;
  date: string;
  author?: { raw?: string; user?: User } | null;
  parents: { hash: string }[];
  links: Links;
}
interface Side {
  branch?: { name: string } | null;
}
export interface PullRequest {
  id: number;
  title: string;
  description?: string;
  state: string;
  draft?: boolean;
  author?: User | null;
  source: Side;
  destination: Side;
  created_on: string;
  updated_on: string;
  links: Links;
}
export interface FileStat {
  status: string;
  old: { path: string } | null;
  new: { path: string } | null;
  lines_added?: number;
  lines_removed?: number;
}
export interface Status {
  key: string;
  name: string;
  state: string;
  description?: string;
  updated_on: string;
  url?: string;
}
export interface Deployment {
  uuid: string;
  environment?: { uuid?: string; name?: string };
  state?: { name: string; status?: { name: string } };
  release?: { commit?: { hash: string }; created_on?: string };
  created_on?: string;
}
export interface TreeEntry {
  path: string;
  type: string;
  size?: number;
  attributes?: string[];
}
