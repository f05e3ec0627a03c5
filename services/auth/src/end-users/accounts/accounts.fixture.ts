import { randomBytes } from 'node:crypto';
import { visitorOf } from '@braid/testing';

export const newEmail = () => `${randomBytes(5).toString('hex')}@example.com`;
export const codeIn = (mail) => /\b\d{6}\b/.exec(mail)[0];
export const statuses = (replies) => replies.map(({ status }) => status).sort();

/** From a new address each time, unless the headers give one. */
export const post = (project, route, body, headers) =>
  visitorOf(project).rest('POST', `/auth/${route}`, body, headers);
