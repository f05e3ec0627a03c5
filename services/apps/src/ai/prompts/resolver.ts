import { mutation } from '@braid/subgraph';
import { z } from 'zod';
import { chatWithModel, completeWithModel, objectFromModel } from './ask.js';
import { wholeReply } from './replies.js';

/** The input is `JSON`, since the AI SDK's messages have parts of many shapes. */
function asRestBody(input: z.ZodObject, action: string): { inputType: z.ZodObject; outside: ['id'] } {
  const { id, ...body } = input.shape;
  return {
    inputType: z.object(body).describe(`The body of \`POST /api/models/{id}/${action}\`.`),
    outside: ['id'],
  };
}

export const promptResolvers = [
  mutation('chatWithModel', chatWithModel, {
    ...asRestBody(chatWithModel.input, '_chat'),
    result: wholeReply,
  }),
  mutation('completeWithModel', completeWithModel, {
    ...asRestBody(completeWithModel.input, '_completion'),
    result: wholeReply,
  }),
  mutation('objectFromModel', objectFromModel, asRestBody(objectFromModel.input, '_object')),
];
