/** The entry of a prover process. */
import {
  checkCertificate,
  exportIsabelle,
  loadFile,
  proofAsMarkdown,
  verifyFinding,
} from '../../prover/index.ts';
import { listen } from './listen.ts';

listen(loadFile, { checkCertificate, exportIsabelle, proofAsMarkdown, verifyFinding });
