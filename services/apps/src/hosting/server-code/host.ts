import { BraidError, causeOf } from '@braid/errors';
import { fetchRequest, type Helpers, type Host, logLine } from '@braid/sandbox';
import type { Resources } from '../../context.js';
import { jsonRequest, readReply } from '../../core/gateway.js';
import { sendEmail, sendPush } from '../../messages/send.js';
import type { View } from '../../stores/app-view.js';
import { envOf } from '../apps/env.js';
import { emitEvent } from '../triggers/triggers.js';
import { callApi } from '../views/call-api.js';

/** Carries `causedBy` through a call to an app's server route, so that an agent cannot trigger itself that way. */
export const CAUSES_HEADER = 'x-caused-by-agents';
const MAX_EVENTS = 100;

/** What an app's code can reach, in a route, a webhook or a tool. `causedBy` lists the agents whose runs led here. */
export function hostOf(resources: Resources, view: View, causedBy: string[] = []): Host {
  const { app, version } = view;
  return {
    sandbox: resources.sandbox,
    tenant: app.id,
    bundle: version.bundle,
    env: envOf(resources, app),
    open: (file) => openRun(resources, view, file, causedBy),
  };
}

function openRun(
  resources: Resources,
  view: View,
  source: string,
  causedBy: string[],
): ReturnType<Host['open']> {
  const { prisma, workspacePools, log } = resources;
  const { app, version } = view;
  const session = version.storage && workspacePools.open(version.storage);
  const ended = new AbortController();
  const lines: { level: string; message: string }[] = [];

  let emitted = 0;

  const helpers: Helpers = {
    async query(sql, params) {
      if (!session) throw new BraidError('NOT_FOUND', 'The app has no workspace.');
      return (await session.query({ sql, params })).rows;
    },
    async fetch(path, options) {
      const { method, url, body } = fetchRequest(path, options);
      const request = jsonRequest(method, url, body);
      request.headers[CAUSES_HEADER] = causedBy.join();
      try {
        return await readReply(await callApi(resources, view, request, ended.signal));
      } catch (error) {
        if (!(error instanceof BraidError) || error.code !== 'FORBIDDEN') throw error;
        return { status: 403, body: { statusCode: 403, error: 'Forbidden', message: error.message } };
      }
    },
    emit(event, payload) {
      if (++emitted > MAX_EVENTS)
        throw new BraidError('BAD_REQUEST', `A request may emit ${MAX_EVENTS} events.`);
      return emitEvent(resources, app.id, event, payload, causedBy);
    },
    notify: (...args) => sendPush(resources, app, args),
    email: (...args) => sendEmail(resources, app, args),
    log: (...args) => void lines.push(logLine(args)),
  };

  return {
    helpers,
    close(error) {
      ended.abort('ended');
      session?.close();
      if (error) lines.push(logLine(['error', causeOf(error)]));
      if (lines.length === 0) return;
      prisma.appLog
        .createMany({ data: lines.map((line) => ({ ...line, source, appId: app.id })) })
        .catch((cause: unknown) => log.warn(`An app's log could not be written: ${causeOf(cause)}`));
    },
  };
}
