import { STATUS_CODES } from 'node:http';
import type { BraidError } from './braid-error.js';

export interface RestError {
  status: number;
  contentType: string;
  body: Record<string, unknown>;
}

type Shape = (error: BraidError, path: string) => RestError;

const JSON_TYPE = 'application/json; charset=utf-8';

const problem: Shape = (error, path) => ({
  status: error.status,
  contentType: 'application/problem+json; charset=utf-8',
  body: {
    type: `/errors/${error.code === 'UNAUTHENTICATED' ? 'unauthorized' : error.code.toLowerCase().replaceAll('_', '-')}`,
    title: STATUS_CODES[error.status],
    status: error.status,
    detail: error.message,
    instance: path,
    ...error.details,
  },
});

const graphql: Shape = ({ status, message, code, details }) => ({
  status,
  contentType: JSON_TYPE,
  body: { errors: [{ message, extensions: { ...details, code } }] },
});

const internal: Shape = ({ status, code, message, details }) => ({
  status,
  contentType: JSON_TYPE,
  body: { code, message, details },
});

const plain: Shape = (error) => {
  const status = error.status === 422 ? 400 : error.status;
  const body = { statusCode: status, error: STATUS_CODES[status], message: error.message, code: error.code };
  return { status, contentType: JSON_TYPE, body: { ...body, ...error.details } };
};

const families: [prefix: string, shape: Shape][] = [
  ['/api/rest/', problem],
  ['/graphql', graphql],
  ['/internal/', internal],
];

/** Each family of routes has its own error shape, which its clients depend on. */
export function renderRestError(error: BraidError, url: string): RestError {
  const [path = url] = url.split('?', 1);
  const shape = families.find(([prefix]) => path.startsWith(prefix))?.[1] ?? plain;
  return shape(error, path);
}
