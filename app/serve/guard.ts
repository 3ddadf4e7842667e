/** Who may talk to the server. Loopback alone admits every user of the machine and every site in their browsers. */
import { timingSafeEqual } from 'node:crypto';
import type { IncomingMessage } from 'node:http';

const LOOPBACK_HOST = /^(127\.0\.0\.1|localhost)(:\d+)?$/;

/**
 * - `Host` names loopback, so a site whose own name has been pointed at 127.0.0.1 gets nothing. Any port will do,
 *   as a tunnel changes it.
 * - `Origin`, where there is one, is this very host.
 */
export function isLocal({ headers: { host, origin } }: IncomingMessage): boolean {
  return (
    host !== undefined && LOOPBACK_HOST.test(host) && (origin === undefined || origin === `http://${host}`)
  );
}

/**
 * The part of a local request's path after `/TOKEN/`, or null if the request is refused. The token is in the path, as
 * a cookie would also go to every other server on this machine.
 */
export function admit(request: IncomingMessage, token: string): string | null {
  if (!isLocal(request)) return null;
  const [path] = (request.url ?? '').split('?');
  const expected = Buffer.from(`/${token}/`);
  const given = Buffer.from(path).subarray(0, expected.length);
  return given.length === expected.length && timingSafeEqual(given, expected)
    ? path.slice(expected.length)
    : null;
}
