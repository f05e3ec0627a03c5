import { requireMember } from '@braid/access';
import { findOwned, ownershipOf } from '@braid/shares';
import { z } from 'zod';
import { useCase } from '../context.js';
import { FieldDataType } from '../core/content/data-type.js';
import { queryKind } from '../core/ownership/kinds.js';
import { columnsOf, dataTypeOfColumn, type SourceColumn } from '../datasources/columns.js';
import { ColumnReference } from '../datasources/discover-datasource.js';
import { originsOf } from './column-origins.js';
import { definitionOf, openDatasource } from './definition.js';
import { isIn, payloadField, tableOf } from './i5-ql.js';
import { updateQuery } from './save-query.js';
import { queryId } from './saved-query.js';
import { settingsOf } from './settings.js';

/** A client may keep keys of its own on a payload's field, so GraphQL gives it as JSON. */
export const PayloadField = payloadField.extend({
  _field: ColumnReference.extend({
    id: z.string(),
    datasourceId: z.string(),
    name: z.string(),
    type: FieldDataType,
    datasource: z.object({ id: z.string(), slug: z.string(), ownerId: z.string(), name: z.string() }),
  }).optional(),
});

export const listPayloadFields = useCase({
  description:
    "The fields of a query's payload, each with the datasource's column that it stands for as `_field`.",
  allow: requireMember,
  input: z.object({ id: queryId }),
  output: z.array(PayloadField),
  async run(context, input) {
    const query = await findOwned(queryKind, context, input.id, 'read');
    const definition = definitionOf(query);
    const fields = (definition.language !== 'flow' && definition.payload.fields) || [];
    if (fields.length === 0) return [];
    const datasource = await openDatasource(context, definition, definition.datasourceId);
    const { id: datasourceId, slug, ownerId, name } = datasource;

    let sourceOf: (field: (typeof fields)[number]) => SourceColumn | undefined;
    if (definition.language === 'i5-ql') {
      const columns = await columnsOf(context, datasource);
      sourceOf = ({ id, fieldId = id, linkRef }) =>
        columns.find(
          (column) => column.fieldId === fieldId && isIn(tableOf(definition.payload, linkRef), column),
        );
    } else {
      // The SQL has to start for this, which a caller who may only read must not cause.
      const { run } = ownershipOf(queryKind, context, query).permissions;
      const origins = run ? await originsOf(context, definition, settingsOf(query).timeout) : undefined;
      sourceOf = ({ id, fieldId = id }) => origins?.get(fieldId);
    }
    return fields.map((field) => {
      const column = sourceOf(field);
      if (!column) return { linkRef: null, ...field };
      const { schemaId, mappingId, fieldId } = column;
      const resolved = {
        id: `${datasourceId}:${mappingId}:${fieldId}`,
        datasourceId,
        schemaId,
        mappingId,
        fieldId,
        name: fieldId,
        type: dataTypeOfColumn(column),
      };
      return {
        linkRef: null,
        ...field,
        _field: { ...resolved, datasource: { id: datasourceId, slug, ownerId, name } },
      };
    });
  },
});

export const removePayloadFields = useCase({
  description: "Removes the list of fields from a query's payload.",
  allow: requireMember,
  input: z.object({ id: queryId }),
  output: z.void(),
  async run(context, { id }) {
    const query = await findOwned(queryKind, context, id, 'write');
    const { fields, ...payload } = query.payload as Record<string, unknown>;
    await updateQuery(context, { id: query.id, payload });
  },
});
