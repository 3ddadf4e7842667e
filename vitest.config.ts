import { defineConfig, type TestProjectInlineConfiguration } from 'vitest/config';

const PURE = ['{bench,prover}/**/*.test.ts', 'build/lint/**/*.test.ts', 'oracle/*/*.test.ts'];
const SERVICES = ['main/**/*.test.ts', 'app/*.test.ts', 'app/{cli,provers}/**/*.test.ts'];
const DESKTOP = ['app/{electron,open}/**/*.test.ts', 'build/*.test.ts'];
const ALL = ['{app,bench,build,examples,main,prover,renderer}/**/*.test.ts'];

/** Tests that start these parts of dist/. Vitest sets a project up only when one of its tests is to run. */
function project(
  name: string,
  parts: string[],
  include: string[],
  exclude: string[] = [],
): TestProjectInlineConfiguration {
  return {
    test: {
      name,
      include,
      exclude,
      provide: { parts },
      globalSetup: 'build/test-setup.ts',
      // These only end a test that hangs: no test measures time.
      testTimeout: 120_000,
      hookTimeout: 120_000,
      expect: { poll: { timeout: 45_000 } },
    },
  };
}

export default defineConfig({
  test: {
    // The default leaves a core idle, and that is half of a small CI machine.
    maxWorkers: '100%',
    reporters: ['default', './build/test-totals.ts'],
    projects: [
      project('pure', [], PURE),
      project('services', ['cli'], SERVICES),
      project('window', ['cli', 'renderer'], ALL, [...PURE, ...SERVICES, ...DESKTOP]),
      project('desktop', ['cli', 'renderer', 'electron'], DESKTOP),
    ],
  },
});
