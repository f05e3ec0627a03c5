import { refuse } from '@braid/errors';
import { findOwned } from '@braid/shares';
import type { DatasetsContext } from '../../context.js';
import { refuseFilteredCaller } from '../../core/content/change-content.js';
import { contentOf } from '../../core/content/content.js';
import { type Opened, openView } from '../../core/content/open-dataset.js';
import { planFlow, planOf } from '../../core/flows/run.js';
import type { StoredDataset } from '../../core/ownership/dataset-readers.js';
import { datasetKind } from '../../core/ownership/kinds.js';
import { type View, viewOf, viewOver } from '../../search/view.js';
import { findSnapshot, type SnapshotChoice } from '../snapshots/snapshot.js';

export interface Version extends SnapshotChoice {
  /** The rows after this step of the flow. */
  flowIndex?: number;
}

/** The dataset's current rows, or those of a snapshot, or those after one step of its flow. */
export async function openVersion(
  context: DatasetsContext,
  dataset: StoredDataset,
  version: Version = {},
): Promise<Opened> {
  const snapshot = await findSnapshot(context, dataset.id, version);
  if (snapshot && version.flowIndex !== undefined) refuse('A snapshot has no flow to preview.');
  const { rows, fields } = contentOf(snapshot ?? dataset);
  const view =
    version.flowIndex === undefined
      ? viewOf(dataset.id, rows, fields)
      : await previewFlow(context, dataset, version.flowIndex);
  return openView(context, view);
}

/** A flow may be what keeps some source rows from readers, so only those who could remove it see past it. */
async function previewFlow(context: DatasetsContext, dataset: StoredDataset, index: number): Promise<View> {
  await findOwned(datasetKind, context, dataset.id, 'write');
  refuseFilteredCaller(context);
  const { source, flow } = contentOf(dataset);
  if (index >= flow.length) refuse(`flowIndex: The flow has no step ${index}.`);
  const { relation, tables } = await planFlow(context, planOf(source), flow.slice(0, index + 1));
  return { ...viewOver(relation), datasetId: dataset.id, tables };
}
