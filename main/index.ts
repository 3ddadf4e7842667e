/** What a host needs to run the workbench. */
export { dataFolder, defaultLibraryFile, installExamples } from './files/data-folder.ts';
export type { ProverProcess, StartProver } from './pool/process.ts';
export {
  type Connection,
  createWorkbench,
  lastProject,
  type Workbench,
  type WorkbenchOptions,
} from './workbench/workbench.ts';
