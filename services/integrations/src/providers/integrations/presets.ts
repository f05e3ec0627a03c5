const google = {
  authorizationUri: 'https://accounts.google.com/o/oauth2/v2/auth',
  tokenUri: 'https://oauth2.googleapis.com/token',
  revocationUri: 'https://oauth2.googleapis.com/revoke',
  // Google sends a refresh token only when it is asked in this way.
  authorizationParams: { access_type: 'offline', prompt: 'consent' },
};

/** Defaults for an integration's `type`. Any field that the caller gives wins. */
export const presets = {
  oauth2: {},
  'api-key': { authType: 'api-key' },
  basic: { authType: 'basic' },
  'google-drive': {
    ...google,
    apiBaseUri: 'https://www.googleapis.com/drive/v3',
    scopes: ['https://www.googleapis.com/auth/drive.readonly'],
  },
  'google-sheets': {
    ...google,
    apiBaseUri: 'https://sheets.googleapis.com/v4',
    scopes: ['https://www.googleapis.com/auth/spreadsheets.readonly'],
  },
  microsoft: {
    apiBaseUri: 'https://graph.microsoft.com/v1.0',
    authorizationUri: 'https://login.microsoftonline.com/common/oauth2/v2.0/authorize',
    tokenUri: 'https://login.microsoftonline.com/common/oauth2/v2.0/token',
    clientAuth: 'body',
    scopes: ['offline_access', 'User.Read'],
  },
  github: {
    apiBaseUri: 'https://api.github.com',
    authorizationUri: 'https://github.com/login/oauth/authorize',
    tokenUri: 'https://github.com/login/oauth/access_token',
    revocationUri: 'https://api.github.com/applications/{client_id}/token',
    clientAuth: 'body',
  },
  gitlab: {
    apiBaseUri: 'https://gitlab.com/api/v4',
    authorizationUri: 'https://gitlab.com/oauth/authorize',
    tokenUri: 'https://gitlab.com/oauth/token',
    revocationUri: 'https://gitlab.com/oauth/revoke',
    clientAuth: 'body',
    scopes: ['read_api'],
  },
} as const;

export type PresetName = keyof typeof presets;

/** Tokens from another server, such as a self-hosted GitLab, must not go to the preset's own to be revoked. */
export function withPreset(own: { type: PresetName; tokenUri?: unknown }): object {
  const preset: { tokenUri?: string; authType?: string } = presets[own.type];
  const isElsewhere = (own.tokenUri ?? preset.tokenUri) !== preset.tokenUri;
  return { ...preset, ...(isElsewhere && { revocationUri: null }), ...own };
}
