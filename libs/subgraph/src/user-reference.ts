import { Directive, Field, ID, ObjectType } from 'type-graphql';

/** How a subgraph points at a user. The auth subgraph supplies the other fields. */
@ObjectType('User')
@Directive('@key(fields: "id", resolvable: false)')
export class UserReference {
  @Field(() => ID) id!: string;
}
