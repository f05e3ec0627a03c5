import { createPrincipalSigner, SYSTEM } from './index.js';

test('a principal opens only the door that it was signed for, before and after it is cached', async () => {
  const signer = createPrincipalSigner('a signing key');
  const audiences = ['apps requests', 'auth requests', 'apps calls', 'gateway calls', 'on behalf'];
  for (const signedFor of audiences) {
    const principal = await signer.sign(SYSTEM, signedFor);
    for (const shownTo of [...audiences, ...audiences]) {
      const outcome = await signer.verify(principal, shownTo).catch(({ code }) => code);
      expect(outcome).toEqual(shownTo === signedFor ? SYSTEM : 'UNAUTHENTICATED');
    }
  }
});
