import { BraidError } from '@braid/errors';
import { buildBundle, type Bundle, isSource, SERVER_FOLDERS } from '@braid/sandbox';
import type { AppsContext } from '../../context.js';
import { MANIFEST_FILE, parseManifest, type Problem } from '../../manifest/parse.js';
import type { Manifest } from '../../manifest/schema.js';
import type { Entry, StoredApp } from '../../stores/records.js';
import { MAX_MANIFEST_MB, readSource, widgetFile } from '../versions/version.js';
import { checkAgents } from './deploy-agents.js';
import { resolveAccess } from './resolve-references.js';

export type Files = Map<string, Entry>;

const MAX_SOURCE_MB = 4;
const MAX_CODE_BYTES = 16 * 1024 * 1024;

/** Checks and prepares all of a version, and changes nothing. */
export async function build(
  context: AppsContext,
  app: StoredApp,
  files: Files,
): Promise<{ manifest: Manifest; bundle: Bundle; warnings: string[] }> {
  const parsed = parseManifest(await readSource(context, files.get(`/${MANIFEST_FILE}`), MAX_MANIFEST_MB));
  const problems: Problem[] = [];
  const resolved = await resolveAccess(context, parsed, problems);
  const manifest = { ...parsed.sections, access: resolved.access };
  for (const [name, { entry }] of Object.entries(manifest.widgets)) {
    if (!widgetFile(files, entry))
      problems.push({ path: ['widgets', name, 'entry'], message: `There is no file "${entry}".` });
  }
  const bundle = await buildBundle(context.sandbox, app.id, await readCode(context, files));
  const warnings = await checkAgents(context, app.projectId, manifest, bundle, problems);
  if (problems.length > 0) throw parsed.refuse(problems);
  return { manifest, bundle, warnings: [...parsed.warnings, ...resolved.warnings, ...warnings] };
}

/** The server's folders, and any other script that they may import, as far as the limit allows. */
async function readCode(context: AppsContext, files: Files): Promise<Record<string, string>> {
  const isServers = ({ path }: Entry): boolean => SERVER_FOLDERS.includes(path.split('/')[1] ?? '');
  const scripts = [...files.values()].filter(({ path }) => isSource(path));
  const typed = [...files.values()].find((file) => isServers(file) && /(?<!\.d)\.ts$/.test(file.path));
  if (typed)
    throw new BraidError('VALIDATION_FAILED', `${typed.path.slice(1)}: Server code must be JavaScript.`);
  if (!scripts.some(isServers)) return {};

  const sources: Record<string, string> = {};
  let size = 0;
  for (const file of [...scripts.filter(isServers), ...scripts.filter((each) => !isServers(each))]) {
    size += Number(file.blob?.size ?? 0);
    if (size > MAX_CODE_BYTES && isServers(file))
      throw new BraidError('PAYLOAD_TOO_LARGE', 'Server code may take 16 MB.');
    if (size > MAX_CODE_BYTES) break;
    try {
      sources[file.path.slice(1)] = await readSource(context, file, MAX_SOURCE_MB);
    } catch (error) {
      if (isServers(file) || !(error instanceof BraidError)) throw error;
    }
  }
  return sources;
}
