/** Whether a run exports anything, which is known without loading the code that does. */
import { checkDestination } from '../../main/export/destination.ts';
import { attempt } from '../../main/files/errors.ts';
import { findIsabelle, type Isabelle } from '../../main/isabelle/locate.ts';
import type { ProveOptions } from './options.ts';

export interface ExportPlan {
  /** Where the theory is written. */
  readonly folder: string | null;
  /** Whether the theory is written or printed, rather than only checked. */
  readonly keepsTheory: boolean;
  readonly checks: boolean;
  readonly isabelle: Isabelle | null;
  readonly needsDevelopments: boolean;
}

/** Throws a message fit to show. */
export function planExport(options: ProveOptions): ExportPlan | null {
  const { printCore, isaDir, isaAll, isa, tryzeno, markdownDir, certificatesDir, fillDir } = options;
  const folder = tryzeno ? null : (isaDir ?? (isaAll ? 'isa' : null));
  for (const path of [folder, markdownDir, certificatesDir, fillDir])
    if (path !== null) attempt(`write to ${path}`, () => checkDestination('.', path));
  const keepsTheory = folder !== null || tryzeno;
  // Isabelle checks the filled theories, and need not check the same lemmas again in one that is thrown away.
  const checks = isa && !tryzeno && (fillDir === null || keepsTheory);
  const isabelle = checks ? findIsabelle() : null;
  const needsDevelopments = keepsTheory || isabelle !== null || certificatesDir !== null || fillDir !== null;
  if (printCore || (!needsDevelopments && markdownDir === null)) return null;
  return { folder, keepsTheory, checks, isabelle, needsDevelopments };
}
