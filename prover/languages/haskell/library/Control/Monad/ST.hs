-- Names without a meaning.
module Control.Monad.ST (RealWorld, ST, fixST, runST, stToIO) where
