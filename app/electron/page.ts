/** Serves the built renderer, and nothing else, under the app's own scheme. */
import { protocol } from 'electron';
import { readPage } from '../serve/page.ts';

const SCHEME = 'zeno';
const HOST = 'workbench';
export const PAGE_ORIGIN = `${SCHEME}://${HOST}`;

/** The page can connect to nothing: it has the preload's bridge. */
const POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'self'",
  "font-src 'self'",
  "img-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
].join('; ');

/** Must run before `ready`. A `standard` scheme has an origin, which modules and the policy's `'self'` need. */
export function registerPageScheme(): void {
  protocol.registerSchemesAsPrivileged([{ scheme: SCHEME, privileges: { standard: true, secure: true } }]);
}

/** A request picks one of the folder's files by name, so no path in it ever reaches the disk. */
export async function servePage(folder: string): Promise<void> {
  const page = await readPage(folder);
  protocol.handle(SCHEME, (request) => {
    const { host, pathname } = new URL(request.url);
    const file = host === HOST ? page.get(pathname.slice(1)) : undefined;
    if (!file) return new Response(null, { status: 404 });
    return new Response(new Uint8Array(file.body), {
      headers: {
        'content-type': file.type,
        'content-security-policy': POLICY,
        'x-content-type-options': 'nosniff',
      },
    });
  });
}
