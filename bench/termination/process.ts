/** The entry of a prover process that decides termination in place of properties. */
import { listen } from '../../app/provers/listen.ts';
import { loadClaims } from './claims.ts';

listen(loadClaims);
