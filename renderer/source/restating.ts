/** Puts lemmas or proofs into a file, by the edits that the prover has made and checked for its present text. */
import type { Restated } from '../../main/api.ts';
import { messageOf } from '../state/client.ts';
import type { Workbench } from '../state/workbench.svelte.ts';
import { insertText } from './edits.ts';

/** `restate` asks the services for the edits. Gives the reason if nothing is inserted. */
export function insertLemmas(
  workbench: Workbench,
  path: string,
  restate: () => Promise<Restated>,
): Promise<string | null> {
  return attempt(workbench, path, restate).catch(messageOf);
}

async function attempt(
  workbench: Workbench,
  path: string,
  restate: () => Promise<Restated>,
): Promise<string | null> {
  const document = await workbench.documentAt(path);
  if (!document) return 'It cannot be read.';
  const { text } = document;
  if (document.ahead) await document.send();
  if (document.ahead) return 'The text has not reached the prover.';
  const restated = await restate();
  if ('reason' in restated) return restated.reason;
  if (workbench.document !== document || document.text !== text) return 'The file has changed meanwhile.';
  if (restated.edits.length > 0) insertText(path, restated.edits);
  return null;
}
