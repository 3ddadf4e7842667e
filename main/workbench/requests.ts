/** Validates each message from a window, which is untrusted, and passes it to the service that it names. */
import { z } from 'zod';
import type { Requests, ServiceMessage } from '../api.ts';
import { describeError } from '../files/errors.ts';
import { SOURCE_LIMIT_BYTES } from '../files/source.ts';
import { paneSizes, projectView } from '../storage/session.ts';
import { someSettings } from '../storage/settings.ts';
import { guidingAction, inquiry } from './request-schemas.ts';

const name = z.string().min(1).max(4096);
const path = name.refine((text) => !text.includes('\0'), 'A path cannot contain NUL');
const text = z.string().max(SOURCE_LIMIT_BYTES);
const target = z.object({ path, name }).nullable();
const entry = z.object({ id: z.int() });
const nothing = z
  .unknown()
  .optional()
  .transform(() => undefined);

const PARAMS: { readonly [M in keyof Requests]: z.ZodType<Parameters<Requests[M]>[0]> } = {
  snapshot: nothing,
  openFolder: z.object({ path: path.nullable() }),
  openExample: z.object({ path }),
  closeFolder: nothing,
  refresh: nothing,
  look: z.object({ root: path, view: projectView }),
  keepPanes: paneSizes,
  configure: someSettings,
  read: z.object({ path }),
  push: z.object({
    path,
    version: z.int(),
    clientID: name,
    changes: z.array(z.unknown()),
    base: text.optional(),
  }),
  edit: z.object({ path, text }),
  restore: z.object({ root: path, path, text, base: text.nullable(), ancestors: z.array(name) }),
  save: z.object({ path, over: text.nullable().optional() }),
  discard: z.object({ path, version: z.int() }),
  create: z.object({
    path,
    base64: z
      .base64()
      .max(Math.ceil(SOURCE_LIMIT_BYTES / 3) * 4)
      .optional(),
  }),
  rename: z.object({ path, to: path }),
  stop: z.object({ target }),
  prove: z.object({ target }),
  proof: z.object({ path, property: name }),
  inquire: z.object({ path, inquiry }),
  guidance: z.object({ target: target.unwrap() }),
  guide: z.object({ target: target.unwrap(), action: guidingAction }),
  library: z.object({
    by: z.enum(['text', 'function', 'pattern']),
    text,
    starred: z.boolean(),
    order: z.enum(['newest', 'used', 'statement']),
    offset: z.int().min(0),
    limit: z.int().min(0).max(1000),
  }),
  entry,
  annotateEntry: entry.extend({ name: text.nullable().optional(), starred: z.boolean().optional() }),
  removeEntry: entry,
  restateEntry: entry.extend({ name: name.nullable(), path }),
  restateSuggestions: z.object({ path, property: name, insertables: z.array(text).min(1).max(100) }),
  fill: z.object({ path, property: name.nullable() }),
  chooseFolder: nothing,
  exportTheory: z.object({
    path: path.nullable(),
    wholeProgram: z.boolean(),
    folder: path.nullable(),
    check: z.boolean(),
  }),
  cancelExport: nothing,
  exportProof: z.object({ path, property: name, format: z.enum(['markdown', 'certificate']), folder: path }),
};

const envelope = z.object({ id: z.number(), method: z.unknown().optional(), params: z.unknown().optional() });

function isMethod(method: unknown): method is keyof Requests {
  return typeof method === 'string' && Object.hasOwn(PARAMS, method);
}

/** The reply to a message; null if it has no id to reply to. Requests take effect in the order of their arrival. */
export async function answer(services: Requests, message: unknown): Promise<ServiceMessage | null> {
  const request = envelope.safeParse(message);
  if (!request.success) return null;
  const { id, method } = request.data;
  if (!isMethod(method)) return { id, error: 'There is no such request.' };
  const params = PARAMS[method].safeParse(request.data.params);
  if (!params.success) {
    const [issue] = params.error.issues;
    return { id, error: `Malformed ${[method, ...issue.path.map(String)].join('.')}: ${issue.message}.` };
  }
  try {
    const serve = services[method] as (params: unknown) => Promise<unknown>;
    return { id, result: (await serve(params.data)) ?? null };
  } catch (error) {
    return { id, error: describeError(error) };
  }
}
