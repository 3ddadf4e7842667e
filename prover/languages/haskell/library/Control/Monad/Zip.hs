-- Names without a meaning.
module Control.Monad.Zip (MonadZip (mzip, mzipWith, munzip)) where
