/**
 * The standard library's source. A library module names an operation of the logic by `foreign import prim`, and
 * may export a name that it does not define, which is then known to exist and to have no meaning.
 */
import controlApplicative from '../library/Control/Applicative.hs?raw';
import controlMonad from '../library/Control/Monad.hs?raw';
import dataBool from '../library/Data/Bool.hs?raw';
import dataChar from '../library/Data/Char.hs?raw';
import dataCoerce from '../library/Data/Coerce.hs?raw';
import dataEither from '../library/Data/Either.hs?raw';
import dataFoldable from '../library/Data/Foldable.hs?raw';
import dataFunction from '../library/Data/Function.hs?raw';
import dataFunctor from '../library/Data/Functor.hs?raw';
import dataFunctorIdentity from '../library/Data/Functor/Identity.hs?raw';
import dataInt from '../library/Data/Int.hs?raw';
import dataList from '../library/Data/List.hs?raw';
import dataMaybe from '../library/Data/Maybe.hs?raw';
import dataMonoid from '../library/Data/Monoid.hs?raw';
import dataOrd from '../library/Data/Ord.hs?raw';
import dataSemigroup from '../library/Data/Semigroup.hs?raw';
import dataString from '../library/Data/String.hs?raw';
import dataTraversable from '../library/Data/Traversable.hs?raw';
import dataTuple from '../library/Data/Tuple.hs?raw';
import dataWord from '../library/Data/Word.hs?raw';
import ghcIsList from '../library/GHC/IsList.hs?raw';
import numericNatural from '../library/Numeric/Natural.hs?raw';
import prelude from '../library/Prelude.hs?raw';
import { BASE_LIBRARY } from './base-library.ts';
import {
  floatingTypes,
  integerInstances,
  numbers,
  orders,
  singles,
  sizedTypes,
  tupleInstances,
  wrappers,
} from './library-families.ts';
import { CONTAINER_LIBRARY } from './container-library.ts';
import { GENERATOR_LIBRARY } from './generator-library.ts';
import { LibrarySources } from './library-sources.ts';
import { MONAD_LIBRARY } from './monad-library.ts';
import { PACKED_LIBRARY } from './packed-library.ts';
import { PROPERTY_LIBRARY } from './property-library.ts';

export const LIBRARY = new LibrarySources([
  ['Control.Applicative', controlApplicative],
  ['Control.Monad', controlMonad],
  ['Data.Bool', dataBool],
  ['Data.Char', dataChar],
  ['Data.Coerce', dataCoerce],
  ['Data.Either', dataEither],
  ['Data.Foldable', dataFoldable],
  ['Data.Function', dataFunction],
  ['Data.Functor', dataFunctor],
  [
    'Data.Functor.Identity',
    () => dataFunctorIdentity + wrappers('Identity') + singles('Identity') + numbers('Identity'),
  ],
  ['Data.Int', () => dataInt + sizedTypes('Data.Int')],
  ['Data.List', dataList],
  ['Data.Maybe', dataMaybe],
  [
    'Data.Monoid',
    () =>
      dataMonoid +
      wrappers('Dual', 'Sum', 'Product') +
      singles('Dual', 'Sum', 'Product') +
      numbers('Sum', 'Product'),
  ],
  ['Data.Ord', () => dataOrd + wrappers('Down') + numbers('Down')],
  ['Data.Semigroup', () => dataSemigroup + wrappers('Min', 'Max', 'First', 'Last') + numbers('Min', 'Max')],
  ['Data.String', dataString],
  ['Data.Traversable', dataTraversable],
  ['Data.Tuple', dataTuple],
  ['Data.Word', () => dataWord + sizedTypes('Data.Word')],
  ['GHC.IsList', ghcIsList],
  ['Numeric.Natural', () => numericNatural + orders('Natural')],
  [
    'Prelude',
    () =>
      prelude +
      orders('Integer', 'Int', 'Char') +
      integerInstances() +
      floatingTypes() +
      tupleInstances() +
      sizedTypes('Prelude'),
  ],
  ...CONTAINER_LIBRARY,
  ...BASE_LIBRARY,
  ...PACKED_LIBRARY,
  ...MONAD_LIBRARY,
  ...GENERATOR_LIBRARY,
  ...PROPERTY_LIBRARY,
]);
