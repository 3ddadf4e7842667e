-- Names without a meaning.
module System.Timeout (Timeout, timeout) where
