import { JsonValue } from '@braid/subgraph';
import { Arg, Ctx, ID, Int, Mutation, Resolver } from 'type-graphql';
import type { DatasetsContext } from '../context.js';
import { addStep, deleteFlow, deleteStep, setFlow, updateStep } from './edit-flow.js';

@Resolver()
export class FlowResolver {
  @Mutation(() => JsonValue, { description: 'Returns the steps. They run at the next refresh.' })
  async setDatasetFlow(
    @Ctx() context: DatasetsContext,
    @Arg('id', () => ID) id: string,
    @Arg('flow', () => JsonValue) flow: unknown,
  ): Promise<unknown> {
    return (await setFlow(context, id, flow)).content.flow;
  }

  @Mutation(() => Boolean)
  async deleteDatasetFlow(
    @Ctx() context: DatasetsContext,
    @Arg('id', () => ID) id: string,
  ): Promise<boolean> {
    await deleteFlow(context, id);
    return true;
  }

  @Mutation(() => JsonValue)
  addDatasetFlowStep(
    @Ctx() context: DatasetsContext,
    @Arg('id', () => ID) id: string,
    @Arg('step', () => JsonValue) step: unknown,
  ): Promise<unknown> {
    return addStep(context, id, step);
  }

  @Mutation(() => JsonValue)
  updateDatasetFlowStep(
    @Ctx() context: DatasetsContext,
    @Arg('id', () => ID) id: string,
    @Arg('index', () => Int) index: number,
    @Arg('step', () => JsonValue) step: unknown,
  ): Promise<unknown> {
    return updateStep(context, id, index, step);
  }

  @Mutation(() => Boolean)
  async deleteDatasetFlowStep(
    @Ctx() context: DatasetsContext,
    @Arg('id', () => ID) id: string,
    @Arg('index', () => Int) index: number,
  ): Promise<boolean> {
    await deleteStep(context, id, index);
    return true;
  }
}
