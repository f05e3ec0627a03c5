import { type Criteria, expandVariables, fillCriteria, variablesIn } from '@braid/criteria';

/** The values behind `$user.`, `$tenant.` and `$report.`. An external link has no user. */
export interface Variables {
  user: {
    username: string;
    displayName: string;
    email: string | null;
    custom: Record<string, unknown>;
  } | null;
  tenant: Record<string, unknown>;
  report: { id: string; name: string };
}

const KNOWN = /^\$(user\.(username|email|displayName|custom\..+)|tenant\..+|report\.(id|name))$/;

const byName = ({ user, tenant, report }: Variables): Record<string, unknown> => ({
  $user: user,
  $tenant: tenant,
  $report: report,
});

export function unknownVariables(text: string): string[] {
  return variablesIn(text).filter((name) => !KNOWN.test(name));
}

export function expand(template: string, variables: Variables): string {
  return expandVariables(template, byName(variables));
}

export function fillFilter(filter: Criteria, variables: Variables): Criteria {
  return fillCriteria(filter, byName(variables));
}
