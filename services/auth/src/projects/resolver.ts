import { DateTime } from '@braid/service';
import { Arg, Ctx, Field, ID, InputType, Mutation, ObjectType, Query, Resolver } from 'type-graphql';
import type { AuthContext } from '../context.js';
import { createProject } from './create-project.js';
import { listProjects } from './list-projects.js';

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
  @Field(() => String) slug!: string;
}

@Resolver()
export class ProjectResolver {
  @Query(() => [Project])
  projects(@Ctx() context: AuthContext): Promise<Project[]> {
    return listProjects(context);
  }

  @Mutation(() => Project)
  createProject(
    @Ctx() context: AuthContext,
    @Arg('input', () => CreateProjectInput) input: CreateProjectInput,
  ): Promise<Project> {
    return createProject(context, input);
  }
}
