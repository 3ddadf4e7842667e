import type { Inquiry, Reply } from '../../main/api.ts';
import { messageOf } from '../state/client.ts';
import type { SourceDocument } from '../state/document.svelte.ts';
import type { Workbench } from '../state/workbench.svelte.ts';

/** Asks about the text as it is in the editor now. A request that fails is a reply like any other refusal. */
export async function inquire(
  workbench: Workbench,
  document: SourceDocument,
  inquiry: Inquiry,
): Promise<Reply> {
  try {
    if (document.ahead) await document.send();
    return await workbench.request('inquire', { path: document.path, inquiry });
  } catch (error) {
    return { kind: 'none', reason: messageOf(error) };
  }
}
