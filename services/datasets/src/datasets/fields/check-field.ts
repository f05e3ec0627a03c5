import { BraidError, refuse } from '@braid/errors';
import type { DatasetsContext } from '../../context.js';
import type { Content } from '../../core/content/content.js';
import { derive, findValue, isDerived, viewOf } from '../../search/view.js';
import type { Field } from '../../storage/field.js';
import { convert, dataTypeOf, kindFor } from '../../storage/kinds.js';

/** The names of the fields that a script or an alias reads, directly or through others. */
export function fieldsReadBy(datasetId: string, { rows, fields }: Content, field: Field): Set<string> {
  const view = viewOf(datasetId, rows, fields);
  const sources = new Set<string>();
  const visit = (each: Field): void => {
    if (!isDerived(each)) return;
    derive(each, (name) =>
      findValue(name, (own) => {
        const source = view.fields.find((other) => other.name === own);
        if (source && !sources.has(own)) {
          sources.add(own);
          visit(source);
        }
        return source;
      }),
    );
  };
  try {
    visit(field);
  } catch (error) {
    // A script that is broken already reads what it named up to there.
    if (!(error instanceof BraidError)) throw error;
  }
  return sources;
}

export function checkDerivation(datasetId: string, content: Content, field: Field): void {
  if (!isDerived(field)) return;
  const { fields } = viewOf(datasetId, content.rows, content.fields);
  const { kind } = derive(field, (name) =>
    findValue(name, (own) => fields.find((other) => other.name === own)),
  );
  if (fieldsReadBy(datasetId, content, field).has(field.name))
    refuse(`The field "${field.name}" cannot be calculated from itself.`);
  const gives = dataTypeOf(kind);
  const fits =
    gives === field.dataType ||
    kind === 'empty' ||
    field.dataType === 'string' ||
    gives === 'string' ||
    field.dataType === 'date';
  if (!fits) refuse(`The script gives a ${gives}, and the field is a ${field.dataType}.`);
}

/** A new type must not make values disappear. */
export async function checkValues(
  { duckDb, segments }: DatasetsContext,
  datasetId: string,
  { rows }: Content,
  field: Field,
): Promise<void> {
  const index = rows.columns.findIndex(({ name }) => name === field.name);
  const kind = rows.columns[index]?.kind;
  if (!kind) return;
  const converted = convert(`c${index}`, kind, kindFor(field.dataType, kind));
  const [misfit] = await segments.using([rows], () =>
    duckDb.work(`SELECT n + 1, c${index}::VARCHAR FROM (${viewOf(datasetId, rows, []).sql})
      WHERE trim(c${index}::VARCHAR) <> '' AND ${converted} IS NULL LIMIT 1`),
  );
  if (misfit)
    refuse(
      `Row ${Number(misfit[0])} has ${JSON.stringify(String(misfit[1]).slice(0, 80))} in "${field.name}", which is not a ${field.dataType}.`,
    );
}
