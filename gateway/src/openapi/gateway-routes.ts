import type { RouteOutline } from '@braid/http';
import { z } from 'zod';

const request = z.looseObject({
  query: z.string().optional(),
  operationName: z.string().nullish(),
  variables: z.looseObject({}).nullish(),
  extensions: z.looseObject({}).nullish(),
});
const error = z.looseObject({
  message: z.string(),
  extensions: z.looseObject({ code: z.string() }).optional(),
});
const reply = z
  .object({ data: z.looseObject({}).nullish(), errors: z.array(error).optional() })
  .meta({ title: 'GraphQLReply' });
const health = z.looseObject({ status: z.string() });

/** The routes that the gateway answers itself. */
export const GATEWAY_ROUTES: RouteOutline[] = [
  {
    method: 'POST',
    url: '/graphql',
    summary: 'Runs a GraphQL operation.',
    body: request,
    replies: { 200: reply },
  },
  {
    method: 'GET',
    url: '/graphql',
    summary: 'Runs a GraphQL query.',
    query: request,
    replies: { 200: reply },
  },
  { method: 'GET', url: '/', summary: 'The console.', page: true },
  { method: 'GET', url: '/graphiql', summary: 'An editor for GraphQL operations.', page: true },
  {
    method: 'GET',
    url: '/health',
    summary: 'Says which parts are up.',
    entrance: true,
    replies: { 200: health },
  },
  {
    method: 'GET',
    url: '/health/live',
    summary: 'Answers while the process runs.',
    entrance: true,
    replies: { 200: health },
  },
  {
    method: 'GET',
    url: '/health/ready',
    summary: 'Answers 200 once requests can be served.',
    entrance: true,
    replies: { 200: health },
  },
  { method: 'GET', url: '/metrics', summary: 'Metrics for Prometheus.', replies: { 200: 'text/plain' } },
  {
    method: 'GET',
    url: '/openapi.json',
    summary: 'This document.',
    entrance: true,
    replies: { 200: z.looseObject({ openapi: z.string() }) },
  },
];
