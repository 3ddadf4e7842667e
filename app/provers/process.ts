/** The entry of a prover process. */
import { loadFile } from '../../prover/index.ts';
import { listen } from './listen.ts';

listen(loadFile);
