/** The entry of a prover process. */
import * as prover from '../../prover/index.ts';
import { listen } from './listen.ts';

listen(prover.loadFile);
