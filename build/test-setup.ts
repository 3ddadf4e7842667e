/** Vitest's global set-up: builds the parts of dist/ that a project's tests start, each at most once a run. */
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import type { TestProject } from 'vitest/node';

declare module 'vitest' {
  interface ProvidedContext {
    parts: readonly string[];
  }
}

export function setup(project: TestProject): void {
  // No test is to run the developer's own Isabelle. Those that want a stand-in say so.
  process.env.ZENO_ISABELLE = 'none';
  delete process.env.ISABELLE_HOME;
  // Each project loads its own copy of this module, so what they share is kept in the environment.
  const built = process.env.ZENO_BUILT_PARTS?.split(',') ?? [];
  const parts = project.getProvidedContext().parts.filter((part) => !built.includes(part));
  if (parts.length === 0) return;
  execFileSync(process.execPath, [join(import.meta.dirname, 'build.ts'), ...parts], { stdio: 'inherit' });
  process.env.ZENO_BUILT_PARTS = [...built, ...parts].join(',');
}
