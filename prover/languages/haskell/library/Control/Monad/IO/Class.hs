-- Names without a meaning.
module Control.Monad.IO.Class (MonadIO (liftIO)) where
