import { parseInput } from '@braid/errors';
import { z } from 'zod';
import type { DatasetsContext } from '../../context.js';
import { compileExpression } from '../../search/expressions/compile.js';
import { NOTHING } from '../../search/expressions/operators.js';
import type { Table } from '../../storage/table.js';
import { criteriaOf, flow, numbered, type Step } from '../content/flow-steps.js';
import { openOtherDataset, planFlow, planOf } from './run.js';

const wholeFlow = z.strictObject({ flow });

/** Refuses now what would fail at the next refresh, as far as the fields are known yet. */
export async function checkFlow(context: DatasetsContext, source: Table, given: Step[]): Promise<Step[]> {
  const steps = numbered(parseInput(wholeFlow, { flow: given }).flow);
  if (source.columns.length > 0) await planFlow(context, planOf(source), steps);
  else await checkSteps(context, steps);
  return steps;
}

/** What can be checked without knowing the fields. */
export async function checkSteps(context: DatasetsContext, steps: Step[]): Promise<void> {
  for (const each of steps) {
    if (each.type === 'filter') criteriaOf(each);
    if (each.type === 'join' || each.type === 'union') await openOtherDataset(context, each);
    if (each.type !== 'transform') continue;
    for (const { expression = '' } of each.fields ?? [each])
      compileExpression(expression, 'expression', () => NOTHING);
  }
}
