import type { ReactNode } from 'react';
import { request } from '../api/client.js';
import { useData } from '../api/data.js';
import {
  DeleteQueryDocument,
  QueriesDocument,
  QueryJobsDocument,
  QuerySharesDocument,
  ShareQueryDocument,
  TransferQueryDocument,
  UnshareQueryDocument,
  UpdateQueryDocument,
} from '../generated/graphql.js';
import { JobDialog } from '../jobs/job-dialog.js';
import { JobList } from '../jobs/job-list.js';
import { OwnedList, Rename, useListing } from '../sharing/owned.js';
import { Shares } from '../sharing/shares.js';
import { Confirm } from '../ui/actions.js';
import { drafts } from '../ui/drafts.js';
import { ListAndDetail, Page, Tabs, Toolbar } from '../ui/page.js';
import { NewQuery } from './new-query.js';
import { Parameters } from './parameters.js';
import { LANGUAGES, useSavedQuery } from './query.js';
import { ResultDatasets } from './results.js';
import { SourceDialog } from './source-dialog.js';
import { Workbench } from './workbench.js';
import './queries.css';

export default function Queries(): ReactNode {
  return <ListAndDetail list={<QueryList />} detail={<QueryPage />} />;
}

function QueryList(): ReactNode {
  const { savedQueries } = useData(QueriesDocument, useListing());
  return (
    <Page
      title="Queries"
      about="Saved questions, with parameters. Others can run one without access to its database."
      actions={<NewQuery />}
    >
      <OwnedList
        kind="queries"
        page={savedQueries}
        firstStep="Write one in SQL, or pick its tables and columns."
        columns={{ Language: ({ language }) => LANGUAGES[language] }}
      />
    </Page>
  );
}

function QueryPage(): ReactNode {
  const query = useSavedQuery();
  const { id, name, naturalId, language, permissions } = query;
  return (
    <Page
      title={name}
      parent={['Queries', '/queries']}
      about={`${naturalId} · ${LANGUAGES[language] ?? language}`}
      actions={
        <>
          {permissions.delete && (
            <Confirm
              what={name}
              loses="Its definition and shares will be lost, and whatever runs it will stop."
              act={() => request(DeleteQueryDocument, { id }).then(() => drafts.delete(id))}
              thenGoTo="/queries"
            />
          )}
          {permissions.write && language !== 'flow' && <SourceDialog />}
          {permissions.write && (
            <Rename of={query} save={(input) => request(UpdateQueryDocument, { id, input })} />
          )}
        </>
      }
    >
      <Tabs
        tabs={[
          ['editor', 'Query', <Workbench />],
          ['parameters', 'Parameters', <Parameters />],
          ['results', 'Results', <ResultDatasets />],
          permissions.run && ['jobs', 'Jobs', <QueryJobs />],
          ['sharing', 'Sharing', <QueryShares />],
        ]}
      />
    </Page>
  );
}

function QueryJobs(): ReactNode {
  const { id } = useSavedQuery();
  return (
    <>
      <Toolbar about="Run this query on a schedule, and send the result on.">
        <JobDialog source={`queryId:${id}`} />
      </Toolbar>
      <JobList jobs={useData(QueryJobsDocument, { id }).queryJobs} />
    </>
  );
}

function QueryShares(): ReactNode {
  const query = useSavedQuery();
  return (
    <Shares
      thing={query}
      shares={useData(QuerySharesDocument, { id: query.id }).queryShares}
      share={(variables) => request(ShareQueryDocument, variables)}
      unshare={(variables) => request(UnshareQueryDocument, variables)}
      transfer={(variables) => request(TransferQueryDocument, variables)}
    />
  );
}
