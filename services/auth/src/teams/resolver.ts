import { Arg, Args, Ctx, ID, Mutation, Query, Resolver } from 'type-graphql';
import type { AuthContext } from '../context.js';
import { PagingArgs, SearchArgs } from '../paging-args.js';
import { createTeam } from './create-team.js';
import { deleteTeam } from './delete-team.js';
import { listTeamMembers, removeTeamMember, setTeamMember } from './memberships.js';
import { getTeam, listTeams } from './read-teams.js';
import { CreateTeamInput, Team, TeamMember, TeamMemberPage, TeamPage, UpdateTeamInput } from './types.js';
import { updateTeam } from './update-team.js';

@Resolver()
export class TeamResolver {
  @Query(() => TeamPage)
  teams(@Ctx() context: AuthContext, @Args(() => SearchArgs) search: SearchArgs): Promise<TeamPage> {
    return listTeams(context, search);
  }

  @Query(() => Team)
  team(@Ctx() context: AuthContext, @Arg('id', () => ID) id: string): Promise<Team> {
    return getTeam(context, id);
  }

  @Query(() => TeamMemberPage)
  teamMembers(
    @Ctx() context: AuthContext,
    @Arg('id', () => ID) id: string,
    @Args(() => PagingArgs) page: PagingArgs,
  ): Promise<TeamMemberPage> {
    return listTeamMembers(context, id, page);
  }

  @Mutation(() => Team)
  createTeam(
    @Ctx() context: AuthContext,
    @Arg('input', () => CreateTeamInput) input: CreateTeamInput,
  ): Promise<Team> {
    return createTeam(context, input);
  }

  @Mutation(() => Team)
  updateTeam(
    @Ctx() context: AuthContext,
    @Arg('id', () => ID) id: string,
    @Arg('input', () => UpdateTeamInput) input: UpdateTeamInput,
  ): Promise<Team> {
    return updateTeam(context, id, input);
  }

  @Mutation(() => Boolean, {
    description: 'Refused while the team owns anything, unless `transferTo` names an heir.',
  })
  async deleteTeam(
    @Ctx() context: AuthContext,
    @Arg('id', () => ID) id: string,
    @Arg('transferTo', () => String, { nullable: true }) transferTo?: string,
  ): Promise<boolean> {
    await deleteTeam(context, id, { transferTo });
    return true;
  }

  @Mutation(() => TeamMember)
  setTeamMember(
    @Ctx() context: AuthContext,
    @Arg('id', () => ID) id: string,
    @Arg('username', () => String) username: string,
    @Arg('role', () => String) role: string,
  ): Promise<TeamMember> {
    return setTeamMember(context, id, username, { role });
  }

  @Mutation(() => Boolean)
  async removeTeamMember(
    @Ctx() context: AuthContext,
    @Arg('id', () => ID) id: string,
    @Arg('username', () => String) username: string,
  ): Promise<boolean> {
    await removeTeamMember(context, id, username);
    return true;
  }
}
