/**
 * The standard library's source. A library module names an operation of the logic by `foreign import prim`, and
 * may export a name that it does not define, which is then known to exist and to have no meaning.
 */
import dataList from '../library/Data/List.hs?raw';
import dataMaybe from '../library/Data/Maybe.hs?raw';
import prelude from '../library/Prelude.hs?raw';
import { sizedTypes, tupleInstances } from './library-families.ts';
import { PROPERTY_LIBRARY } from './property-library.ts';

export const LIBRARY: ReadonlyMap<string, string> = new Map([
  ['Prelude', [prelude, tupleInstances(), sizedTypes('Prelude')].join('\n')],
  ['Data.List', dataList],
  ['Data.Maybe', dataMaybe],
  ...PROPERTY_LIBRARY,
]);
