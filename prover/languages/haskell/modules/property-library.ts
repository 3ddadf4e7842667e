/** The modules of the standard library in which properties are stated. */
import hipSpec from '../library/HipSpec.hs?raw';
import hipSpecPrelude from '../library/HipSpec/Prelude.hs?raw';
import quickCheck from '../library/Test/QuickCheck.hs?raw';
import all from '../library/Test/QuickCheck/All.hs?raw';
import arbitrary from '../library/Test/QuickCheck/Arbitrary.hs?raw';
import functions from '../library/Test/QuickCheck/Function.hs?raw';
import gen from '../library/Test/QuickCheck/Gen.hs?raw';
import logic from '../library/Test/QuickCheck/Logic.hs?raw';
import modifiers from '../library/Test/QuickCheck/Modifiers.hs?raw';
import monadic from '../library/Test/QuickCheck/Monadic.hs?raw';
import poly from '../library/Test/QuickCheck/Poly.hs?raw';
import property from '../library/Test/QuickCheck/Property.hs?raw';
import test from '../library/Test/QuickCheck/Test.hs?raw';
import tip from '../library/Tip.hs?raw';
import tipPrelude from '../library/Tip/Prelude.hs?raw';
import zeno from '../library/Zeno.hs?raw';
import { SUITE_LIBRARY } from './suite-library.ts';

export const PROPERTY_LIBRARY: ReadonlyMap<string, string> = new Map([
  ['HipSpec', hipSpec],
  ['HipSpec.Prelude', hipSpecPrelude],
  ['Test.QuickCheck', quickCheck],
  ['Test.QuickCheck.All', all],
  ['Test.QuickCheck.Arbitrary', arbitrary],
  ['Test.QuickCheck.Function', functions],
  ['Test.QuickCheck.Gen', gen],
  ['Test.QuickCheck.Logic', logic],
  ['Test.QuickCheck.Modifiers', modifiers],
  ['Test.QuickCheck.Monadic', monadic],
  ['Test.QuickCheck.Poly', poly],
  ['Test.QuickCheck.Property', property],
  ['Test.QuickCheck.Test', test],
  ['Tip', tip],
  ['Tip.Prelude', tipPrelude],
  ['Zeno', zeno],
  ...SUITE_LIBRARY,
]);
