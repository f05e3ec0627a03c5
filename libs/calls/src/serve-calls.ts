import { type Caller, PRINCIPAL_HEADER, type PrincipalSigner } from '@braid/access';
import { BraidError } from '@braid/errors';
import { EXACT_NUMBERS, type HttpServer } from '@braid/http';
import type { FastifyRequest } from 'fastify';
import type { Call, CallInput, CallName } from './calls.js';

/** Sends each call to the service that its name begins with. */
export function routeCalls(services: ReadonlyMap<string, { call: Call }>): Call {
  return (caller, name, input) => {
    const service = services.get(name.slice(0, name.indexOf('.')));
    if (!service) throw new BraidError('NOT_FOUND', `No service answers ${name}.`);
    return service.call(caller, name, input);
  };
}

export function serveCalls(server: HttpServer, part: string, signer: PrincipalSigner, call: Call): void {
  const callerOf = ({ headers }: FastifyRequest): Promise<Caller> =>
    signer.verify(headers[PRINCIPAL_HEADER], `${part} calls`);
  server.post<{ Params: { name: CallName }; Body: CallInput<CallName> }>(
    '/internal/calls/:name',
    // Checked before the body is read, too, so that a stranger cannot make Braid parse one.
    { onRequest: callerOf, config: EXACT_NUMBERS },
    async (request) => ({ output: await call(await callerOf(request), request.params.name, request.body) }),
  );
}
