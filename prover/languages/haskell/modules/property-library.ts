/** The modules of the standard library in which properties are stated. */
import quickCheck from '../library/Test/QuickCheck.hs?raw';
import zeno from '../library/Zeno.hs?raw';

export const PROPERTY_LIBRARY: ReadonlyMap<string, string> = new Map([
  ['Test.QuickCheck', quickCheck],
  ['Zeno', zeno],
]);
