import { halPage, type Route } from '@braid/http';
import { wholePage } from '@braid/use-cases';
import { answering, DATASET, fieldToHal, pathOf, withoutBody } from '../catalogue/hal.js';
import type { Resources } from '../context.js';
import { deleteField, lockFields, synchroniseFields } from './manage-fields.js';
import { getField, getMapping, listFields } from './read-fields.js';
import { createField, updateField } from './save-field.js';

export const fieldRoutes: Route<Resources>[] = [
  {
    method: 'GET',
    url: `${DATASET}/fields`,
    query: listFields.input,
    async handle(context, { params, query, url }) {
      const fields = await listFields(context, params.id, query);
      return halPage(
        url,
        'inf:field',
        wholePage(fields.map((field) => fieldToHal(pathOf(params.id), field))),
      );
    },
  },
  {
    method: 'POST',
    url: `${DATASET}/fields`,
    body: createField.input,
    handle: answering(201, async (context, { params, body }) =>
      fieldToHal(pathOf(params.id), await createField(context, params.id, body)),
    ),
  },
  {
    method: 'GET',
    url: `${DATASET}/fields/:name`,
    handle: async (context, { params }) =>
      fieldToHal(pathOf(params.id), await getField(context, params.id, params.name)),
  },
  {
    method: 'PUT',
    url: `${DATASET}/fields/:name`,
    body: updateField.input,
    handle: async (context, { params, body }) =>
      fieldToHal(pathOf(params.id), await updateField(context, params.id, params.name, body)),
  },
  {
    method: 'DELETE',
    url: `${DATASET}/fields/:name`,
    handle: withoutBody((context, { params }) => deleteField(context, params.id, params.name)),
  },
  {
    method: 'POST',
    url: `${DATASET}/fields-lock`,
    body: lockFields.input,
    handle: (context, { params, body }) => lockFields(context, params.id, body),
  },
  {
    method: 'POST',
    url: `${DATASET}/_syncFields`,
    handle: (context, { params }) => synchroniseFields(context, params.id),
  },
  {
    method: 'GET',
    url: `${DATASET}/mapping`,
    handle: (context, { params }) => getMapping(context, params.id),
  },
];
