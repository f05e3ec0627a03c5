import { BraidError } from '@braid/errors';
import { DOMParser, onErrorStopParsing } from '@xmldom/xmldom';

const METADATA = 'urn:oasis:names:tc:SAML:2.0:metadata';
const SIGNATURE = 'http://www.w3.org/2000/09/xmldsig#';

const refuse = (why: string): BraidError => new BraidError('VALIDATION_FAILED', `metadataXml: ${why}`);

export function readIdpMetadata(xml: string): Record<string, unknown> {
  let providers;
  try {
    const document = new DOMParser({ onError: onErrorStopParsing }).parseFromString(xml.trim(), 'text/xml');
    providers = [...document.getElementsByTagNameNS(METADATA, 'IDPSSODescriptor')];
  } catch {
    throw refuse('This is not well-formed XML');
  }
  const [provider, another] = providers;
  if (!provider || another)
    throw refuse(`It must describe one identity provider, and describes ${providers.length}`);
  const within = (name: string): (typeof provider)[] => [...provider.getElementsByTagNameNS(METADATA, name)];
  return {
    idpEntityId: (provider.parentNode as typeof provider).getAttribute('entityID'),
    ssoUrl: within('SingleSignOnService')
      .find((service) => service.getAttribute('Binding')?.endsWith(':HTTP-Redirect'))
      ?.getAttribute('Location'),
    certificates: within('KeyDescriptor')
      .filter((key) => key.getAttribute('use') !== 'encryption')
      .flatMap((key) => [...key.getElementsByTagNameNS(SIGNATURE, 'X509Certificate')])
      .map(({ textContent }) => textContent),
  };
}
