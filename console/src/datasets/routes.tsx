import type { ReactNode } from 'react';
import { Link, Route, Routes } from 'react-router';
import { request } from '../api/client.js';
import { useData } from '../api/data.js';
import {
  DatasetsDocument,
  DatasetSharesDocument,
  DeleteDatasetDocument,
  RefreshDatasetDocument,
  ShareDatasetDocument,
  TransferDatasetDocument,
  UnshareDatasetDocument,
  UpdateDatasetDocument,
} from '../generated/graphql.js';
import { OwnedList, Rename, useListing } from '../sharing/owned.js';
import { Shares } from '../sharing/shares.js';
import { ActionButton, Confirm } from '../ui/actions.js';
import { Page, Tabs, Toolbar } from '../ui/page.js';
import { bytes, count, inWords, plural, Time } from '../ui/values.js';
import { Charts } from './charts.js';
import { useDataset } from './dataset.js';
import { Fields } from './fields.js';
import { Flow } from './flow.js';
import { Import } from './import.js';
import { Records } from './records.js';
import { Snapshots } from './snapshots.js';
import { TagBadges, TagsDialog } from './tags.js';
import './datasets.css';

export default function Datasets(): ReactNode {
  return (
    <Routes>
      <Route index element={<DatasetList />} />
      <Route
        path="new"
        element={
          <Page title="Import a file" parent={['Datasets', '/datasets']}>
            <Import />
          </Page>
        }
      />
      <Route path=":id/*" element={<DatasetPage />} />
    </Routes>
  );
}

function DatasetList(): ReactNode {
  const { datasets } = useData(DatasetsDocument, useListing());
  return (
    <Page
      title="Datasets"
      about="Rows from files and queries, ready to search, chart and share."
      actions={
        <Link className="button primary" to="/datasets/new">
          Import a file
        </Link>
      }
    >
      <OwnedList
        kind="datasets"
        page={datasets}
        firstStep="Import a CSV, Excel, JSON or Parquet file, or save the result of a query."
        columns={{
          Source: ({ type }) => inWords(type),
          Rows: ({ records }) => count(records),
          Size: ({ size }) => bytes(size),
          Tags: ({ tags }) => tags.length > 0 && <TagBadges ids={tags} />,
        }}
      />
    </Page>
  );
}

function DatasetPage(): ReactNode {
  const dataset = useDataset();
  const { id, name, type, records, naturalId, dataUpdatedAt, permissions } = dataset;
  const isQueried = type === 'query' || type === 'datasource';
  return (
    <Page
      title={name}
      parent={['Datasets', '/datasets']}
      about={
        <>
          {naturalId} · {plural(records, 'row')} · loaded <Time at={dataUpdatedAt} otherwise="never" />
        </>
      }
      actions={
        <>
          {permissions.delete && (
            <Confirm
              what={name}
              loses={`Its ${plural(records, 'row')}, fields, flow, snapshots and shares will be lost.`}
              act={() => request(DeleteDatasetDocument, { id })}
              thenGoTo="/datasets"
            />
          )}
          {permissions.write && (
            <Rename of={dataset} save={(input) => request(UpdateDatasetDocument, { id, input })} />
          )}
          {permissions.write && <TagsDialog />}
          {permissions.run && isQueried && (
            <ActionButton done="Refreshed" act={() => request(RefreshDatasetDocument, { id })}>
              Refresh
            </ActionButton>
          )}
        </>
      }
    >
      <Tabs
        tabs={[
          ['rows', 'Rows', <Records />],
          ['charts', 'Charts', <Charts />],
          ['fields', 'Fields', <Fields />],
          permissions.write && ['flow', 'Flow', <Flow />],
          permissions.write && !isQueried && ['import', 'Import', <Import into={dataset} />],
          ['snapshots', 'Snapshots', <Snapshots />],
          ['sharing', 'Sharing', <DatasetShares />],
        ]}
      />
    </Page>
  );
}

function DatasetShares(): ReactNode {
  const dataset = useDataset();
  const { id, queryId, sharedAsQuery, permissions } = dataset;
  return (
    <>
      {queryId && (
        <Toolbar
          about={
            sharedAsQuery
              ? 'Whoever may read its query may read it too.'
              : "Its query's shares do not reach it."
          }
        >
          {permissions.share && (
            <ActionButton
              act={() => request(UpdateDatasetDocument, { id, input: { sharedAsQuery: !sharedAsQuery } })}
            >
              {sharedAsQuery ? 'Stop following the query' : "Follow the query's shares"}
            </ActionButton>
          )}
        </Toolbar>
      )}
      <Shares
        thing={dataset}
        shares={useData(DatasetSharesDocument, { id }).datasetShares}
        share={(variables) => request(ShareDatasetDocument, variables)}
        unshare={(variables) => request(UnshareDatasetDocument, variables)}
        transfer={(variables) => request(TransferDatasetDocument, variables)}
      />
    </>
  );
}
