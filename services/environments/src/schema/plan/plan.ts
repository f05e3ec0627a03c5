import { graphOf } from '../model/graph.js';
import { type Model, splitTablePolicies } from '../model/model.js';
import { build } from './build.js';
import { finish } from './finish.js';
import { Planner } from './planner.js';
import { rename } from './rename.js';
import type { Step } from './step.js';
import { tearDown } from './tear-down.js';

/** The SQL that turns one schema into another, in one transaction, keeping the rows. */
export function plan(from: Model, to: Model): Step[] {
  const planner = new Planner(
    graphOf(splitTablePolicies(from).inPostgres),
    graphOf(splitTablePolicies(to).inPostgres),
  );
  tearDown(planner);
  const movedAside = rename(planner);
  build(planner, movedAside);
  finish(planner, movedAside);
  return planner.steps;
}
