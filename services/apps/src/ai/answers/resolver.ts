import { mutation } from '@braid/subgraph';
import { wholeReply } from '../prompts/replies.js';
import { answerChat } from './answer-chat.js';

export const answerResolvers = [mutation('answerChat', answerChat, { result: wholeReply })];
