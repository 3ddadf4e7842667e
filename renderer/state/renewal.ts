/** How a page in a browser gets the new token of a restarted server. `app/serve/address.ts` is the other side. */

const NONCE_BYTES = 12;

/** It stays in this page's memory: whoever next has the port could read the browser's storage. */
let key: CryptoKey | undefined;

async function bytesAt(address: string): Promise<ArrayBuffer> {
  return (await fetch(address)).arrayBuffer();
}

/** Puts the server's present token into the page's address, or says why not. The first call only fetches the key. */
export async function renewAddress(): Promise<'unreachable' | 'foreign' | null> {
  try {
    if (!key) {
      key = await crypto.subtle.importKey('raw', await bytesAt('key'), 'AES-GCM', false, ['decrypt']);
      return null;
    }
    const challenge = crypto.randomUUID();
    const sealed = await bytesAt(`/token?${challenge}`);
    const token = await crypto.subtle.decrypt(
      {
        name: 'AES-GCM',
        iv: sealed.slice(0, NONCE_BYTES),
        additionalData: new TextEncoder().encode(challenge),
      },
      key,
      sealed.slice(NONCE_BYTES),
    );
    history.replaceState(null, '', `/${new TextDecoder().decode(token)}/`);
    return null;
  } catch (error) {
    // That is how `fetch` fails. What the key does not fit fails with a DOMException.
    return error instanceof TypeError ? 'unreachable' : 'foreign';
  }
}
