import { halPages, route } from '@braid/http';
import { NO_STORE } from '../../core/secrets.js';
import { ApiKey } from './api-key.js';
import { createApiKey } from './create-api-key.js';
import { listApiKeys } from './list-api-keys.js';
import { revokeApiKey } from './revoke-api-key.js';

export const apiKeyRoutes = [
  route('GET', '/api/keys', listApiKeys, { reply: halPages('inf:key', ApiKey) }),
  route('POST', '/api/keys', createApiKey, { status: 201, headers: NO_STORE }),
  route('DELETE', '/api/keys/:id', revokeApiKey),
];
