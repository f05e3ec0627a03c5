export { loadSecrets, type Secrets, secretsFile } from './secrets.js';
export { readSettings, type ServiceName, serviceNames, type Settings, settingNames } from './settings.js';
