-- Names without a meaning.
module Data.Text.IO
  ( appendFile, getContents, getLine, hGetChunk, hGetContents, hGetLine, hPutStr, hPutStrLn, interact, putStr
  , putStrLn, readFile, writeFile
  ) where
