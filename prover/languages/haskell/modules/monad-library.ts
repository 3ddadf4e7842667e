/** The modules of the packages `transformers` and `mtl`. */
import errorClass from '../library/Control/Monad/Error/Class.hs?raw';
import readerClass from '../library/Control/Monad/Reader/Class.hs?raw';
import stateClass from '../library/Control/Monad/State/Class.hs?raw';
import transClass from '../library/Control/Monad/Trans/Class.hs?raw';
import except from '../library/Control/Monad/Trans/Except.hs?raw';
import maybe from '../library/Control/Monad/Trans/Maybe.hs?raw';
import reader from '../library/Control/Monad/Trans/Reader.hs?raw';
import writerClass from '../library/Control/Monad/Writer/Class.hs?raw';
import rws from '../library/RWS.template.hs?raw';
import state from '../library/State.template.hs?raw';
import writer from '../library/Writer.template.hs?raw';
import { facade, type LibraryEntry } from './library-sources.ts';

const KINDS = ['Lazy', 'Strict'];

/** Version 2.2 of mtl exported these from its main modules too, and much code still counts on that. */
const FORMERLY = ['Control.Monad', 'Control.Monad.Fix'];

/** Whether one of mtl's modules offers a name of base, as it did only before version 2.3. */
export function isFormerExport(module: string, name: string): boolean {
  return (
    /^Control\.Monad\.(State|Reader|Writer|Except|RWS|Identity)(\.Lazy|\.Strict)?$/.test(module) &&
    /^(Prelude|Data\.(Monoid|Function|Functor(?!\.Identity))|Control\.Monad(?!\.[A-Z]\w*\.))\./.test(name)
  );
}

function ofKind(template: string, kind: string): string {
  const named = template.replaceAll('KIND', kind);
  return kind === 'Lazy' ? named : named.replaceAll('~', '');
}

/** A class's module, with two copies of each declaration that mentions KIND. */
function withBothKinds(name: string, source: string): LibraryEntry {
  const both = (declaration: string): string =>
    declaration.includes('KIND') ? KINDS.map((kind) => ofKind(declaration, kind)).join('') : declaration;
  return [name, () => source.replace(/^(import|instance) [^\n]*\n( [^\n]*\n)*/gm, both)];
}

/** The modules of a transformer that is lazy or strict. `names` are those that mtl takes from it, and `others` its other imports. */
function twofold(
  label: string,
  template: string,
  names: string,
  ...others: readonly string[]
): LibraryEntry[] {
  const [plain, classy] = [`Control.Monad.Trans.${label}`, `Control.Monad.${label}`];
  return [
    ...KINDS.flatMap((kind): LibraryEntry[] => [
      [`${plain}.${kind}`, () => ofKind(template, kind)],
      facade(
        `${classy}.${kind}`,
        `${plain}.${kind} (${names})`,
        ...others,
        'Control.Monad.Trans',
        ...FORMERLY,
      ),
    ]),
    facade(plain, `${plain}.Lazy`),
    facade(classy, `${classy}.Lazy`),
  ];
}

export const MONAD_LIBRARY: readonly LibraryEntry[] = [
  ['Control.Monad.Trans.Class', transClass],
  ['Control.Monad.Trans.Except', except],
  ['Control.Monad.Trans.Maybe', maybe],
  ['Control.Monad.Trans.Reader', reader],
  withBothKinds('Control.Monad.Error.Class', errorClass),
  withBothKinds('Control.Monad.Reader.Class', readerClass),
  withBothKinds('Control.Monad.State.Class', stateClass),
  withBothKinds('Control.Monad.Writer.Class', writerClass),
  facade('Control.Monad.Trans', 'Control.Monad.Trans.Class', 'Control.Monad.IO.Class'),
  facade(
    'Control.Monad.Identity',
    'Data.Functor.Identity',
    'Control.Monad.Trans.Class (IdentityT (IdentityT, runIdentityT), mapIdentityT, liftCallCC, liftCatch)',
    ...FORMERLY,
  ),
  facade(
    'Control.Monad.Reader',
    'Control.Monad.Trans.Reader (Reader, ReaderT (..), runReader, mapReader, withReader, mapReaderT, withReaderT)',
    'Control.Monad.Reader.Class',
    'Control.Monad.Trans',
    ...FORMERLY,
  ),
  facade(
    'Control.Monad.Except',
    'Control.Monad.Trans.Except (Except, ExceptT (..), runExcept, mapExcept, withExcept, runExceptT, mapExceptT, withExceptT)',
    'Control.Monad.Error.Class',
    'Control.Monad.Trans',
    ...FORMERLY,
  ),
  ...twofold(
    'State',
    state,
    'State, StateT (..), runState, evalState, execState, mapState, withState, evalStateT, execStateT, mapStateT, withStateT',
    'Control.Monad.State.Class',
  ),
  ...twofold(
    'Writer',
    writer,
    'Writer, WriterT (..), runWriter, execWriter, mapWriter, execWriterT, mapWriterT',
    'Control.Monad.Writer.Class',
    'Data.Monoid',
  ),
  ...twofold(
    'RWS',
    rws,
    'RWS, RWST (..), rws, runRWS, evalRWS, execRWS, mapRWS, withRWS, evalRWST, execRWST, mapRWST, withRWST',
    ...['Reader', 'State', 'Writer'].map((label) => `Control.Monad.${label}.Class`),
    'Control.Monad.Trans.Class (MonadRWS)',
    'Data.Monoid',
  ),
];
