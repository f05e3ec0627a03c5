import { Plus, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { literalOf, textOfLiteral } from '../datasets/steps.js';
import { Picker } from '../ui/fields.js';
import { type Editing, nameOf } from './i5-payload.js';

const OPERATORS = [
  '=',
  '!=',
  '>',
  '>=',
  '<',
  '<=',
  'contains',
  'starts with',
  'ends with',
  'like',
  'in',
  'not in',
  'between',
  'is null',
  'is not null',
];
const FUNCTIONS = ['count', 'count_distinct', 'sum', 'avg', 'min', 'max'];

const operandOf = (text: string): unknown =>
  /^:[A-Za-z_]\w*$/.test(text) ? { param: text.slice(1) } : literalOf(text);

function valueOf(operator: string, text: string): unknown {
  if (operator.includes('null')) return undefined;
  return ['in', 'not in', 'between'].includes(operator)
    ? text.split(/\s*,\s*/).map(operandOf)
    : operandOf(text);
}

function textOfValue(value: unknown): string {
  const { param } = (value ?? {}) as { param?: string };
  return Array.isArray(value)
    ? value.map(textOfValue).join(', ')
    : param
      ? `:${param}`
      : textOfLiteral(value);
}

export function Clauses({
  payload,
  onChange,
  sourceColumns,
}: Editing & { sourceColumns: string[] }): ReactNode {
  const { fields = [], filters = [], aggregations = [], sorts = [] } = payload;
  const names = [...new Set([...fields.map(({ id }) => id), ...sourceColumns])];
  const [first = ''] = names;
  return (
    <div className="clauses">
      <Clause
        name="Filter"
        items={filters}
        fresh={{ field: first, operator: '=', value: '' }}
        onChange={(next) => onChange({ ...payload, filters: next })}
      >
        {({ field, operator, value }, edit) => (
          <>
            <Picker
              label="Filter by"
              options={[...new Set([...names, field])]}
              value={field}
              onChange={(next) => edit({ field: next, linkRef: undefined })}
            />
            <Picker
              label="Condition"
              options={OPERATORS}
              value={operator}
              onChange={(next) => edit({ operator: next, value: valueOf(next, textOfValue(value)) })}
            />
            {!operator.includes('null') && (
              <input
                key={filters.length}
                aria-label="Value"
                placeholder="A value, or :name"
                defaultValue={textOfValue(value)}
                onChange={({ target }) => edit({ value: valueOf(operator, target.value) })}
              />
            )}
          </>
        )}
      </Clause>
      <Clause
        name="Summarise"
        items={aggregations}
        fresh={{ function: 'count' }}
        onChange={(next) => onChange({ ...payload, aggregations: next })}
      >
        {(aggregation, edit) => (
          <>
            <Picker
              label="Function"
              options={FUNCTIONS}
              value={aggregation.function}
              onChange={(next) => edit({ function: next })}
            />
            <Picker
              label="Of"
              options={[['', 'rows'], ...names]}
              value={aggregation.field ?? ''}
              onChange={(next) => edit({ field: next || undefined })}
            />
          </>
        )}
      </Clause>
      <Clause
        name="Sort"
        items={sorts}
        fresh={{ field: first, direction: 'asc' }}
        onChange={(next) => onChange({ ...payload, sorts: next })}
      >
        {({ field, direction = 'asc' }, edit) => (
          <>
            <Picker
              label="Sort by"
              options={[...new Set([...names, ...aggregations.map(nameOf), field])]}
              value={field}
              onChange={(next) => edit({ field: next })}
            />
            <Picker
              label="Order"
              options={[
                ['asc', 'ascending'],
                ['desc', 'descending'],
              ]}
              value={direction}
              onChange={(next) => edit({ direction: next })}
            />
          </>
        )}
      </Clause>
      <strong>Limit</strong>
      <div>
        <input
          aria-label="Limit"
          type="number"
          min={0}
          placeholder="All rows"
          value={payload.limit ?? ''}
          onChange={({ target }) =>
            onChange({ ...payload, limit: target.value ? target.valueAsNumber : undefined })
          }
        />
      </div>
    </div>
  );
}

interface ClauseProps<Item> {
  name: string;
  items: Item[];
  fresh: NoInfer<Item>;
  onChange: (items: Item[]) => void;
  children: (item: Item, edit: (changes: Partial<Item>) => void) => ReactNode;
}

function Clause<Item>({ name, items, fresh, onChange, children }: ClauseProps<Item>): ReactNode {
  return (
    <>
      <strong>{name}</strong>
      <div className="row" role="group" aria-label={name}>
        {items.map((item, index) => (
          <div key={index} className="row tight">
            {children(item, (changes) => onChange(items.with(index, { ...item, ...changes })))}
            <button className="quiet" aria-label="Remove" onClick={() => onChange(items.toSpliced(index, 1))}>
              <X />
            </button>
          </div>
        ))}
        <button className="quiet" onClick={() => onChange([...items, fresh])}>
          <Plus /> Add
        </button>
      </div>
    </>
  );
}
