import { DateTime } from '@braid/subgraph';
import { Arg, Ctx, Field, ID, InputType, Mutation, ObjectType, Query, Resolver } from 'type-graphql';
import type { AuthContext } from '../context.js';
import { createProject } from './create-project.js';
import { getProject, listProjects } from './list-projects.js';
import { renameProject } from './rename-project.js';

@ObjectType('Project')
class Project {
  @Field(() => ID) id!: string;
  @Field(() => String) slug!: string;
  @Field(() => String) name!: string;
  @Field(() => DateTime) createdAt!: Date;
}

@InputType('CreateProjectInput')
class CreateProjectInput {
  @Field(() => String) name!: string;
  @Field(() => String, { nullable: true, description: 'By default, made from the name.' }) slug?: string;
}

@Resolver()
export class ProjectResolver {
  @Query(() => [Project])
  projects(@Ctx() context: AuthContext): Promise<Project[]> {
    return listProjects(context);
  }

  @Query(() => Project, { description: 'By id or slug.' })
  project(@Ctx() context: AuthContext, @Arg('projectId', () => String) projectId: string): Promise<Project> {
    return getProject(context, projectId);
  }

  @Mutation(() => Project)
  renameProject(
    @Ctx() context: AuthContext,
    @Arg('projectId', () => String) projectId: string,
    @Arg('name', () => String) name: string,
  ): Promise<Project> {
    return renameProject(context, projectId, { name });
  }

  @Mutation(() => Project)
  createProject(
    @Ctx() context: AuthContext,
    @Arg('input', () => CreateProjectInput) input: CreateProjectInput,
  ): Promise<Project> {
    return createProject(context, input);
  }
}
