import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { isIP } from 'node:net';
import type { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { promisify } from 'node:util';
import { BraidError, causeOf } from '@braid/errors';
import { resolveHost } from '@braid/outbound';
import { Client as FtpClient } from 'basic-ftp';
import ssh from 'ssh2';
import type { Action } from './action.js';

type To<Destination> = Extract<Action, { destination: Destination }>;

const SILENCE_MS = 30_000;
const LIMIT_MS = 15 * 60_000;

export async function upload(
  server: To<'ftp' | 'sftp'>,
  path: string,
  content: Readable,
  allowPrivateNetwork: boolean,
): Promise<void> {
  const address = await resolveHost(server.host, allowPrivateNetwork);
  try {
    await (server.destination === 'ftp'
      ? overFtp(server, address, path, content)
      : overSftp(server, address, path, content));
  } catch (cause) {
    throw new BraidError(
      'UPSTREAM_FAILED',
      `The upload to ${server.host} failed: ${causeOf(cause)}`,
      {},
      { cause },
    );
  }
}

async function overFtp(
  { host, port, username, password, secure }: To<'ftp'>,
  address: string,
  path: string,
  content: Readable,
): Promise<void> {
  // Otherwise the server could point the data connection at any address.
  const client = new FtpClient(SILENCE_MS, { allowSeparateTransferHost: false });
  const timer = setTimeout(() => client.close(), LIMIT_MS);
  try {
    await client.access({
      host: address,
      port,
      user: username,
      password,
      secure,
      secureOptions: { servername: isIP(host) ? undefined : host },
    });
    await client.uploadFrom(content, path);
  } finally {
    clearTimeout(timer);
    client.close();
  }
}

/** `hostKey` is the fingerprint as OpenSSH prints it, `SHA256:...`. */
async function overSftp(
  { port, username, password, privateKey, hostKey }: To<'sftp'>,
  host: string,
  path: string,
  content: Readable,
): Promise<void> {
  const client = new ssh.Client();
  const lost = new Promise<never>((_resolve, reject) => {
    client.on('error', reject).on('close', () => reject(new Error('The connection was closed.')));
  });
  const timer = setTimeout(() => client.destroy(), LIMIT_MS);
  const isKnown = (key: Buffer): boolean =>
    !hostKey || hostKey === `SHA256:${createHash('sha256').update(key).digest('base64').replace(/=+$/, '')}`;
  async function send(): Promise<void> {
    await once(
      client.connect({
        host,
        port,
        username,
        password,
        privateKey,
        hostVerifier: isKnown,
        readyTimeout: SILENCE_MS,
        keepaliveInterval: SILENCE_MS,
      }),
      'ready',
    );
    const sftp = await promisify(client.sftp.bind(client))();
    await pipeline(content, sftp.createWriteStream(path, { mode: 0o644 }));
  }
  try {
    await Promise.race([send(), lost]);
  } finally {
    clearTimeout(timer);
    client.end();
  }
}
