import { requireMember } from '@braid/access';
import type { AppsContext } from '../../context.js';
import type { ParsedManifest, Problem } from '../../manifest/parse.js';
import { KINDS, type Manifest, type Resolved } from '../../manifest/schema.js';
import { lookUp, type Thing, whyNotLent } from '../versions/lending.js';

/** Each reference is looked up as whoever deploys, so an app cannot name what its author may not see. */
export async function resolveAccess(
  context: AppsContext,
  parsed: ParsedManifest,
  problems: Problem[],
): Promise<{ access: Manifest['access']; warnings: string[] }> {
  const deployer = requireMember(context.caller);
  const { access } = parsed.sections;
  const resolved: Record<string, unknown> = { apis: access.apis };
  const warnings: string[] = [];
  for (const kind of KINDS) {
    const entries: ({ id: string } & Resolved)[] = [];
    for (const [index, entry] of access[kind].entries()) {
      const path = ['access', kind, index];
      const thing = await lookUp(context, deployer, kind, entry.id);
      if (typeof thing === 'string') problems.push({ path, message: thing });
      else if (entries.some(({ id }) => id === thing.id))
        problems.push({ path, message: `"${entry.id}" is listed twice.` });
      else {
        const { id, naturalId, slug } = thing;
        const names = [id, entry.id, naturalId, naturalId?.replace(/^team:/, ''), slug];
        const reason = whyNotLent(deployer, kind, entry, thing);
        entries.push({
          ...entry,
          id,
          names: names.flatMap((each) => each?.toLowerCase() ?? []),
          isLent: !reason,
        });
        const caveat = reason ?? (kind === 'queries' ? caveatOfQuery(thing) : caveatOfFilter(entry));
        if (caveat) warnings.push(parsed.warn(path, `"${entry.id}": ${caveat}`));
      }
    }
    resolved[kind] = entries;
  }
  return { access: resolved as Manifest['access'], warnings };
}

/** A loan of a query reaches no further than a share of it would. */
function caveatOfQuery({ flow }: Thing): string | undefined {
  return flow?.some(({ datasetId }) => datasetId)
    ? 'Viewers need their own right to the datasets that its flow reads.'
    : undefined;
}

function caveatOfFilter({ filter }: { id: string; filter?: object }): string | undefined {
  return JSON.stringify(filter ?? {}).includes('$user.displayName')
    ? 'Viewers choose their own $user.displayName, and so which rows this filter gives them.'
    : undefined;
}
