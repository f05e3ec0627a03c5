import { ArgsType, Field, InputType } from 'type-graphql';

@ArgsType()
@InputType('AuthEnvironmentInput')
export class PlaceInput {
  @Field(() => String, { nullable: true, description: "By default, the request's." }) projectId?: string;
  @Field(() => String, { nullable: true, description: "By default, the request's." })
  environmentName?: string;
}
