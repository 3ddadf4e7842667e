/**
 * What a folder's server keeps from one start to the next, so that open pages can find it again. The port is kept as a
 * browser gives a page's storage only to pages of the same port. The token is not: while the server is down, anyone
 * may listen on the port, and a reload would hand it to them. Instead each page is given a key, which it never sends,
 * and asks for the new token encrypted with that.
 */
import { createCipheriv, createHash, randomBytes } from 'node:crypto';
import { join } from 'node:path';
import { z } from 'zod';
import { realPath } from '../../main/files/paths.ts';
import { VersionedFile } from '../../main/storage/versioned-file.ts';

export interface Address {
  readonly port: number;
  /** For AES-256, in hexadecimal. */
  readonly key: string;
}

const address = z.object({ port: z.int().min(1).max(65_535), key: z.string().regex(/^[0-9a-f]{64}$/) });
const FORMAT = { version: 1, shape: z.object({ address: address.nullable().default(null) }) };

/** The file that holds a served folder's port and key. It lies in a folder that only the user can enter. */
export function addressFile(
  dataFolder: string,
  served: string,
  notice: (text: string) => void,
): VersionedFile<{ address: Address | null }> {
  const name = createHash('sha256').update(realPath(served)).digest('hex');
  return new VersionedFile(join(dataFolder, 'addresses', `${name}.json`), FORMAT, notice);
}

/**
 * The address to use on this port. A new port gets a new key, or whoever has taken the old port could relay a page's
 * request for the token.
 */
export function addressOn(port: number, last: Address | null): Address {
  return last?.port === port ? last : { port, key: randomBytes(32).toString('hex') };
}

/** The nonce, the ciphertext and the tag of AES-GCM. The page's random challenge keeps an old answer from being replayed. */
export function seal(token: string, { key }: Address, challenge: string): Buffer {
  const nonce = randomBytes(12);
  const cipher = createCipheriv('aes-256-gcm', Buffer.from(key, 'hex'), nonce).setAAD(Buffer.from(challenge));
  return Buffer.concat([nonce, cipher.update(token), cipher.final(), cipher.getAuthTag()]);
}
