import { BraidError, causeOf } from '@braid/errors';
import { uniqueNames } from '../../../storage/column-names.js';
import { type DataType, dataTypeOf, type Kind, kindFor, nullOf } from '../../../storage/kinds.js';
import type { Stores } from '../../../storage/stores.js';
import { checkWidth, type Segment } from '../../../storage/table.js';
import type { ImportOptions } from './options.js';
import { type Cells, plausible, profile, type Profile } from './profile.js';
import { isPlaceholder, jsonReadings, type Reading, type Style, textReadings } from './readings.js';

/** Where rows are going, and what is known of their types. */
export interface Destination {
  stores: Stores;
  datasetId: string;
  options: ImportOptions;
  expected: Map<string, DataType>;
  detected: ImportOptions;
}

/** A reading, or the kind of a column that needs none. */
type Choice = Reading | 'empty' | 'string';
type Doubt = { column: number } & ({ misfit: string } | { example: string; rivals: Reading[] });

const SAMPLE_ROWS = 1000;
const MISFIT = 'a cell does not fit its column';

/**
 * Stores the cells, each column as the first type that all of its cells fit. The first rows give a guess, which the
 * load checks on every row. Only when that fails is the file read once more to count.
 */
export async function typeCells(
  { stores, datasetId, options, expected, detected }: Destination,
  cells: Cells,
): Promise<Segment> {
  checkWidth(cells.names.length);
  const names = uniqueNames(cells.names);
  const wanted = names.map((name) => expected.get(name));
  const possible = wanted.map((dataType) => candidatesFor(cells, options, dataType));

  function store(choices: Choice[]): Promise<Segment> {
    const kept = choices.flatMap((choice, column) =>
      choice === 'empty' && !cells.names[column] ? [] : [{ choice, column }],
    );
    const list = kept.map(({ choice, column }, index) => `${cellSql(choice, column)} AS c${index}`);
    const unnamed = choices.flatMap((choice, column) =>
      choice === 'empty' && !cells.names[column] ? [`${cellSql(choice, column)} IS NULL`] : [],
    );
    const styles = choices.flatMap((choice) =>
      typeof choice !== 'string' && choice.style ? [choice.style] : [],
    );
    Object.assign(detected, Object.fromEntries(styles));
    return stores.segments.write(datasetId, {
      sql: `SELECT ${list.join(', ') || 'NULL'} FROM (${cells.sql}) WHERE ${unnamed.join(' AND ') || 'true'}`,
      columns: kept.map(({ choice, column }) => ({ name: names[column] ?? '', kind: kindOf(choice) })),
    });
  }

  if (names.length === 0) return store([]);
  // A column of a known type keeps all of its readings, to name the cell that fits none.
  const candidates = (await plausible(stores.duckDb, cells, possible)).map(
    (readings, column) => (wanted[column] && possible[column]) ?? readings,
  );
  const sample = await profile(stores.duckDb, cells, candidates, SAMPLE_ROWS);
  const guess = choose(cells, sample, wanted);
  // Placeholders alone could be the start of a column of any type.
  if (guess.doubts.length === 0 && sample.every(({ texts, values }) => texts === 0 || values > 0)) {
    try {
      return await store(guess.choices);
    } catch (error) {
      if (!causeOf(error).includes(MISFIT)) throw error;
    }
  }

  const surviving = sample.map((column, index) =>
    wanted[index] ? (candidates[index] ?? []) : fitting(column).map(({ reading }) => reading),
  );
  const { choices, doubts } = choose(cells, await profile(stores.duckDb, cells, surviving), wanted);
  const [doubt] = doubts;
  if (!doubt) return store(choices);
  const name = names[doubt.column] ?? '';
  const message =
    'misfit' in doubt
      ? `In ${await cells.locate(doubt.column, doubt.misfit)}, ${quote(doubt.misfit)} is not a ${wanted[doubt.column] ?? ''}, which the field "${name}" is.`
      : `The column "${name}" is ambiguous: ${quote(doubt.example)} can be read in two ways. Set uploadOptions.${doubt.rivals[0]?.style?.[0] ?? ''} to ${doubt.rivals.map(({ style }) => `"${style?.[1] ?? ''}"`).join(' or ')}.`;
  throw new BraidError('VALIDATION_FAILED', message, { column: name });
}

const quote = (text: string): string => JSON.stringify(text.slice(0, 80));
const kindOf = (choice: Choice): Kind => (typeof choice === 'string' ? choice : choice.kind);
const fitting = ({ outcomes }: Profile): Profile['outcomes'] =>
  outcomes.filter(({ misfits }) => misfits === 0);

function candidatesFor({ isJson }: Cells, options: ImportOptions, dataType?: DataType): Reading[] {
  const all = isJson ? [...jsonReadings, ...(dataType ? textReadings : [])] : textReadings;
  return [...new Set(all)]
    .filter(({ kind, isLastResort }) => (dataType ? dataTypeOf(kind) === dataType : !isLastResort))
    .filter(({ style }) => !style || (options[style[0]] ?? style[1]) === style[1]);
}

function cellSql(choice: Choice, column: number): string {
  const text = `t${column}`;
  const stop = `error('${MISFIT}')`;
  if (choice === 'string') return text;
  if (choice === 'empty') return `CASE WHEN ${text} IS NULL THEN ${nullOf(choice)} ELSE ${stop} END`;
  return `coalesce(${choice.parse(text, `y${column}`)}, CASE WHEN NOT ${isPlaceholder(text)} THEN ${stop} END)`;
}

function choose(
  cells: Cells,
  profiles: Profile[],
  wanted: (DataType | undefined)[],
): { choices: Choice[]; doubts: Doubt[] } {
  const contests = profiles.map((column) => {
    const [best, ...others] = column.values > 0 ? fitting(column) : [];
    const [option, value] = best?.reading.style ?? [];
    const rival = others.find(({ reading: { style } }) => style && style[0] === option && style[1] !== value);
    return { best, rival };
  });
  /** What the columns that can be read in only one way say of the file. */
  const attested = (option?: Style): Set<string | undefined> =>
    new Set(
      contests.flatMap(({ best, rival }) =>
        !rival && best?.reading.style?.[0] === option ? [best?.reading.style?.[1]] : [],
      ),
    );

  const doubts: Doubt[] = [];
  const choices = profiles.map(({ texts, values, example, outcomes }, column): Choice => {
    const { best, rival } = contests[column] ?? {};
    const dataType = wanted[column] ?? 'string';
    if (texts === 0) return 'empty';
    if (!best) {
      const [nearest] = outcomes.toSorted((a, b) => a.misfits - b.misfits);
      if (dataType === 'string' || !nearest) return 'string';
      if (values > 0) doubts.push({ column, misfit: nearest.misfit });
      return { kind: kindFor(dataType), parse: () => nullOf(kindFor(dataType)) };
    }
    if (!rival || rival.digest === best.digest) return best.reading;
    const rivals = [best.reading, rival.reading];
    const known = attested(best.reading.style?.[0]);
    const settled = rivals.find((reading) =>
      known.size === 1 ? known.has(reading.style?.[1]) : cells.presumes(reading),
    );
    if (!settled) doubts.push({ column, example, rivals });
    return settled ?? best.reading;
  });
  return { choices, doubts };
}
