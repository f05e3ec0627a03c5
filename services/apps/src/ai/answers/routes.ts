import { streamingRoute } from '../prompts/replies.js';
import { answerChat } from './answer-chat.js';

export const answerRoutes = [streamingRoute('/api/chats/:id', answerChat)];
