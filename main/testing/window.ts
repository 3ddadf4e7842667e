/** The services with a stand-in for the prover, as a window meets them. */
import { expect, onTestFinished } from 'vitest';
import { eventually, startStandIn } from '../../app/provers/testing/start.ts';
import { createWorkbench } from '../index.ts';

/** A window that knows of files only what events have told it. */
export async function windowOn(root, options = {}) {
  const workbench = createWorkbench({
    startProver: startStandIn,
    libraryFile: null,
    jobs: 1,
    budget: 600,
    ...options,
  });
  onTestFinished(() => workbench.close());
  const files = new Map();
  const events = [];
  const changes = [];
  const replies = [];
  const connection = workbench.connect((message) => {
    const { id, event, ...reply } = JSON.parse(JSON.stringify(message));
    if (!event) return replies[id](reply);
    events.push(event.kind);
    if (event.kind === 'text') changes.push(event.change);
    for (const file of event.snapshot?.files ?? (event.file ? [event.file] : [])) files.set(file.path, file);
  });
  const ask = async (method, params) => {
    const reply = await new Promise((resolve) =>
      connection.receive({ id: replies.push(resolve) - 1, method, params }),
    );
    if ('error' in reply) throw new Error(reply.error);
    return reply.result;
  };
  const settled = (path) =>
    eventually(() => {
      const { loading, properties } = files.get(path);
      expect(loading || properties.some(({ pending }) => pending)).toBe(false);
      return properties.map(({ verdict }) => (verdict.cached ? 'cached' : verdict.status));
    });
  if (root) await workbench.openFolder(root);
  return { workbench, connection, files, events, changes, ask, settled };
}
