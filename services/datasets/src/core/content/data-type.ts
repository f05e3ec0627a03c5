import { z } from 'zod';
import { dataTypes } from '../../storage/kinds.js';

export const FieldDataType = z.enum(dataTypes).meta({
  title: 'FieldDataType',
  description: "The type of a dataset's field, or of a column in a result.",
});
