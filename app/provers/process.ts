/** The entry of a prover process. */
import { loadCode, prepareToLoadCode } from './code-loading.ts';

prepareToLoadCode();
void loadCode(() => import('./on-demand.ts')).then(({ listenOnDemand }) => listenOnDemand());
