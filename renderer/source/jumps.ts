import type { Place, Position } from '../../main/api.ts';
import type { SourceDocument } from '../state/document.svelte.ts';
import type { Workbench } from '../state/workbench.svelte.ts';
import { inquire } from './inquiries.ts';
import type { NameServices } from './names.ts';

/** Jumps to definitions, and the way back from them. */
export class Jumps {
  readonly #workbench: Workbench;
  #origins: Place[] = [];

  constructor(workbench: Workbench) {
    this.#workbench = workbench;
  }

  servicesFor(document: SourceDocument): NameServices {
    const workbench = this.#workbench;
    return {
      async ask(position) {
        const reply = await inquire(workbench, document, { kind: 'name', position });
        if (reply.kind !== 'name' || !reply.definedAt) return reply;
        return { ...reply, definedAt: { ...reply.definedAt, file: normalised(reply.definedAt.file) } };
      },
      jump: (from: Position, to: Place): boolean => {
        if (workbench.pathOf(to) === null) return false;
        this.#origins.push({ file: document.path, ...from, end: from });
        workbench.goTo(to);
        return true;
      },
    };
  }

  back(): void {
    this.#origins = this.#origins.filter((place) => this.#workbench.pathOf(place) !== null);
    const origin = this.#origins.pop();
    if (origin) this.#workbench.goTo(origin);
  }
}

/** The prover joins an import's path to its importer's folder as it is, `..` and all. */
function normalised(path: string): string {
  const parts: string[] = [];
  for (const part of path.split('/')) {
    if (part === '..' && parts.length > 0 && parts.at(-1) !== '..') parts.pop();
    else if (part !== '.') parts.push(part);
  }
  return parts.join('/');
}
