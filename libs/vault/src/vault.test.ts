import { createResealer, createVault } from './index.js';

const vault = createVault('a key');
/** As the first format sealed and hashed "a secret" under that key. */
const released = {
  sealed: 'v1.UHGo_ga_ylEzeXrl.sr2un7ft5ZZVNUG0aJoySQ.EySKwyuqDwU',
  digest: '550b5ca0f842a2580aa2aac8a18a71efbc64d2dae5957aa0f41157b9a31028a5',
};

test('a value opens only for its purpose, whatever it is labelled', () => {
  const sealed = vault.seal('app-env', 'a secret');
  expect(vault.open('app-env', sealed)).toBe('a secret');
  expect(() => vault.open('view', sealed)).toThrow('not sealed for view');
  expect(() => vault.open('view', sealed.replace('app-env', 'view'))).toThrow('unable to authenticate');
  expect(() => vault.open('mail', sealed.replace('v2.app-env', 'v1'))).toThrow('unable to authenticate');
  expect(vault.digest('peers', 'a secret')).not.toBe(vault.digest('firewall', 'a secret'));
});

test('a value of the first format opens from a table, and never as a token', () => {
  expect(vault.open('webhook-secret', released.sealed)).toBe('a secret');
  expect(() => vault.open('view', released.sealed)).toThrow('not sealed for view');
  expect(vault.digest('firewall', 'a secret')).toBe(released.digest);
});

test('both formats move to another key', () => {
  const [reseal, next] = [createResealer('a key', 'the next'), createVault('the next')];
  for (const sealed of [released.sealed, vault.seal('mail', 'a secret')]) {
    expect(next.open('mail', reseal(sealed))).toBe('a secret');
    expect(() => vault.open('mail', reseal(sealed))).toThrow('unable to authenticate');
  }
});

test('a token opens only as it was issued, and says when it has expired', () => {
  const token = vault.issueToken('view', { app: 'shop' }, 60);
  expect(vault.openToken('view', token)).toMatchObject({ claims: { app: 'shop' }, isExpired: false });
  expect(vault.openToken('view', vault.issueToken('view', {}, -1)).isExpired).toBe(true);
  expect(vault.openToken('git-cursor', token)).toBeUndefined();
  const foreign = createVault('another key').issueToken('view', {}, 60);
  for (const other of ['', `${token}=`, token.slice(0, -4), foreign, released.sealed])
    expect(vault.openToken('view', other)).toBeUndefined();
});
