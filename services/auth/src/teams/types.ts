import { DateTime } from '@braid/service';
import { Directive, Field, ID, InputType, Int, ObjectType } from 'type-graphql';

@ObjectType('Team')
@Directive('@key(fields: "id")')
export class Team {
  @Field(() => ID, { description: '`team:` and the slug.' }) id!: string;
  @Field(() => String) slug!: string;
  @Field(() => String) name!: string;
  @Field(() => String, { nullable: true }) description!: string | null;
  @Field(() => Int) memberCount!: number;
  @Field(() => DateTime) createdAt!: Date;
}

@ObjectType('TeamPage')
export class TeamPage {
  @Field(() => [Team]) items!: Team[];
  @Field(() => Int) total!: number;
}

@ObjectType('TeamMember')
export class TeamMember {
  @Field(() => ID) teamId!: string;
  @Field(() => String) username!: string;
  @Field(() => String) displayName!: string;
  @Field(() => String, { description: 'member, memberPlus, designer, dataWizard, publisher or admin.' })
  role!: string;
}

@ObjectType('TeamMemberPage')
export class TeamMemberPage {
  @Field(() => [TeamMember]) items!: TeamMember[];
  @Field(() => Int) total!: number;
}

@InputType('CreateTeamInput')
export class CreateTeamInput {
  @Field(() => String) name!: string;
  @Field(() => String, { nullable: true }) slug?: string;
  @Field(() => String, { nullable: true }) description?: string;
}

@InputType('UpdateTeamInput')
export class UpdateTeamInput {
  @Field(() => String, { nullable: true }) name?: string;
  @Field(() => String, { nullable: true }) description?: string;
}
