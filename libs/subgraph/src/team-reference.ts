import { Directive, Field, ID, ObjectType } from 'type-graphql';

/** How a subgraph points at a team, by `team:` and its slug. The auth subgraph supplies the other fields. */
@ObjectType('Team')
@Directive('@key(fields: "id", resolvable: false)')
export class TeamReference {
  @Field(() => ID) id!: string;
}
