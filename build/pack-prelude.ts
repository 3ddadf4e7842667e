/** What the build puts into `packed-prelude.ts`. */
import { BUILT_IN } from '../prover/languages/haskell/dialect/build.ts';
import { LIBRARY } from '../prover/languages/haskell/modules/library.ts';
import { pack } from '../prover/languages/haskell/syntax/packing.ts';
import { parseModule } from '../prover/languages/haskell/syntax/parser.ts';

export const packed = pack(parseModule('Prelude.hs', LIBRARY.get('Prelude') as string, BUILT_IN).module);
