import { halPages, type RestCall, route } from '@braid/http';
import { presenter } from '@braid/use-cases';
import { acceptsRoundTrip } from '../../core/requests/round-trip.js';
import type { DatasetField } from '../dataset-field.js';
import { DATASET, FieldResource, toFieldResource } from '../links.js';
import { deleteField } from './delete-field.js';
import { linkFields } from './link-fields.js';
import { lockFields } from './lock-fields.js';
import { getField, getMapping, listFields } from './read-fields.js';
import { resyncFields } from './resync-fields.js';
import { createField, fieldChanges, updateField } from './save-field.js';

const FIELDS = `${DATASET}/fields`;
const FIELD = `${FIELDS}/:name`;

const reply = presenter(FieldResource, (field: DatasetField, { request }: RestCall) =>
  toFieldResource(request.params.id ?? '', field),
);

export const fieldRoutes = [
  route('GET', FIELDS, listFields, { reply: halPages('inf:field', reply) }),
  route('POST', FIELDS, createField, { status: 201, reply }),
  route('GET', FIELD, getField, { reply }),
  route('PUT', FIELD, updateField, { ...acceptsRoundTrip(fieldChanges), reply }),
  route('DELETE', FIELD, deleteField),
  route('POST', `${DATASET}/fields-lock`, lockFields),
  route('POST', `${DATASET}/_syncFields`, resyncFields),
  route('POST', `${DATASET}/_link-fields`, linkFields),
  route('GET', `${DATASET}/mapping`, getMapping),
];
