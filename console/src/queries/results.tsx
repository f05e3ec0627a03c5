import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { useData } from '../api/data.js';
import { QueryResultDatasetsDocument } from '../generated/graphql.js';
import { List } from '../ui/list.js';
import { Empty } from '../ui/page.js';
import { count, Time } from '../ui/values.js';
import { useSavedQuery } from './query.js';

export function ResultDatasets(): ReactNode {
  return (
    <List
      items={useData(QueryResultDatasetsDocument, { id: useSavedQuery().id }).queryResultDatasets}
      empty={
        <Empty title="No saved results">
          Whoever may run this query can save it as a dataset, and share that with its readers.
        </Empty>
      }
      columns={{
        Dataset: ({ id, name }) => <Link to={`/datasets/${id}`}>{name}</Link>,
        Owner: ({ ownerId }) => ownerId,
        Readers: ({ sharedAsQuery }) => (sharedAsQuery ? 'Those of this query' : 'Its own'),
        Rows: ({ records }) => count(records),
        Loaded: ({ dataUpdatedAt }) => <Time at={dataUpdatedAt} />,
      }}
    />
  );
}
