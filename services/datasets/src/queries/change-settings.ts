import { requireMember } from '@braid/access';
import { findOwned } from '@braid/shares';
import { z } from 'zod';
import { useCase } from '../context.js';
import { jsonObject, type JsonObject } from '../core/graph/json-fields.js';
import { queryKind } from '../core/ownership/kinds.js';
import { updateQuery } from './save-query.js';
import { queryId } from './saved-query.js';
import { DEFAULT_SETTINGS, settings, settingsOf } from './settings.js';

export const getSettings = useCase({
  description: "A query's settings, and under `userSettings` the values that the caller last ran it with.",
  allow: requireMember,
  input: z.object({ id: queryId }),
  output: settings.extend({ userSettings: z.object({ params: jsonObject }) }),
  async run(context, { id }) {
    const query = await findOwned(queryKind, context, id, 'read');
    const params = (query.userParams as Record<string, JsonObject | undefined>)[context.caller.user.id];
    return { ...settingsOf(query), userSettings: { params: params ?? {} } };
  },
});

export const updateSettings = useCase({
  description: "Changes a query's settings. Those that are not given stay.",
  allow: requireMember,
  input: z.object({ id: queryId, settings }),
  output: settings,
  async run(context, { id, settings: { userSettings, ...given } }) {
    const query = await findOwned(queryKind, context, id, 'write');
    return (await updateQuery(context, { id: query.id, settings: { ...settingsOf(query), ...given } }))
      .settings;
  },
});

export const restoreSettings = useCase({
  description: "Puts all of a query's settings back to their defaults.",
  allow: requireMember,
  input: z.object({ id: queryId }),
  output: settings,
  run: async (context, { id }) => (await updateQuery(context, { id, settings: DEFAULT_SETTINGS })).settings,
});
