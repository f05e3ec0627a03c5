import { useData } from '../api/data.js';
import {
  EnvironmentsDocument,
  type EnvironmentsQuery,
  type TableFragment,
  TablesDocument,
} from '../generated/graphql.js';
import { useId } from '../ui/location.js';
import { useSession } from './session.js';

export type Environment = EnvironmentsQuery['projectEnvironments']['environments'][number];
export type Table = TableFragment;
export type Column = Table['columns'][number];

export interface Place {
  projectId: string;
  environmentName: string;
}

export const pathOf = (name: string): string => `/environments/${name}`;

export function useEnvironments(): Environment[] {
  const { projectId } = useSession();
  const { projectEnvironments } = useData(
    EnvironmentsDocument,
    { projectId },
    {
      every: (result) =>
        result.projectEnvironments.environments.some(({ status }) => status !== 'active') && 1000,
    },
  );
  return projectEnvironments.environments;
}

export function useEnvironmentNames(access: 'read' | 'write'): string[] {
  const { may } = useSession();
  return useEnvironments()
    .map(({ name }) => name)
    .filter((name) => may(access, name));
}

/** The environment in the address. */
export function usePlace(): Place {
  return { projectId: useSession().projectId, environmentName: useId() };
}

export const useMayWrite = (): boolean => useSession().may('write', useId());
export const useTables = (place: Place): Table[] => useData(TablesDocument, place).environmentTables;

const SHORT_TYPES: Record<string, string | undefined> = {
  'timestamp with time zone': 'timestamptz',
  'timestamp without time zone': 'timestamp',
  'character varying': 'varchar',
};

/** Without the environment's schema, whose name means nothing to a reader. */
export function typeOf({ sqlType, isArray }: Column): string {
  return (SHORT_TYPES[sqlType] ?? sqlType.replace(/^\w+\./, '')) + (isArray ? '[]' : '');
}
