import { mutation, query } from '@braid/subgraph';
import { configureSaml, readSaml, removeSaml } from './configure-saml.js';

export const samlResolvers = [
  query('samlSettings', readSaml),
  mutation('configureSaml', configureSaml, { inputType: 'ConfigureSamlInput' }),
  mutation('removeSaml', removeSaml),
];
