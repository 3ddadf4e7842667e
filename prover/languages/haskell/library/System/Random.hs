-- Names without a meaning.
module System.Random
  ( Random (randomR, random, randomRs, randoms, randomRIO, randomIO)
  , RandomGen (next, genWord8, genWord16, genWord32, genWord64, genWord32R, genWord64R, genShortByteString, genRange, split)
  , SplitGen (splitGen), Finite, StdGen, Uniform, UniformRange, genByteString, getStdGen, getStdRandom, initStdGen
  , mkStdGen, newStdGen, setStdGen, uniform, uniformByteArray, uniformByteString, uniformFillMutableByteArray
  , uniformList, uniformListR, uniformR, uniformRs, uniformShortByteString, uniformShuffleList, uniforms
  ) where
