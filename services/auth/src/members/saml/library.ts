// Loaded on first use. A dynamic import of the package itself would have no named exports in the bundle.
export { SAML } from '@node-saml/node-saml';
