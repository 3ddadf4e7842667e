module Data.Text.Encoding
  ( encodeUtf8, decodeUtf8, decodeLatin1
    -- Without a meaning:
  , Decoding (Some), decodeASCII, decodeASCII', decodeASCIIPrefix, decodeUtf8', decodeUtf8With, decodeUtf8Lenient
  , decodeUtf16BE, decodeUtf16BEWith, decodeUtf16LE, decodeUtf16LEWith, decodeUtf32BE, decodeUtf32BEWith, decodeUtf32LE
  , decodeUtf32LEWith, encodeUtf16BE, encodeUtf16LE, encodeUtf32BE, encodeUtf32LE, encodeUtf8Builder, encodeUtf8BuilderEscaped
  , streamDecodeUtf8, streamDecodeUtf8With, decodeUtf8Chunk, decodeUtf8More, Utf8State, startUtf8State, validateUtf8Chunk
  , validateUtf8More, StrictBuilder, StrictTextBuilder, strictBuilderToText, textToStrictBuilder
  ) where

import qualified Data.ByteString as Bytes (ByteString (Packed), widen)
import qualified Data.Text as Text (Text (Packed))
import Data.Word (Word8)
import Prelude
import Prelude (primConvert, primDivide, primModulo)

decodeLatin1 :: Bytes.ByteString -> Text.Text
decodeLatin1 (Bytes.Packed bytes) = Text.Packed (map Bytes.widen bytes)

encodeUtf8 :: Text.Text -> Bytes.ByteString
encodeUtf8 (Text.Packed text) = Bytes.Packed (encoded text)

encoded :: String -> [Word8]
encoded [] = []
encoded (c : cs)
  | n < 0x80 = fromInteger n : encoded cs
  | n < 0x800 = fromInteger (0xC0 + primDivide n 64) : trailing n : encoded cs
  | n < 0x10000 = fromInteger (0xE0 + primDivide n 4096) : trailing (primDivide n 64) : trailing n : encoded cs
  | otherwise =
      fromInteger (0xF0 + primDivide n 262144)
        : trailing (primDivide n 4096) : trailing (primDivide n 64) : trailing n : encoded cs
  where
    n = primConvert c :: Integer
    trailing bits = fromInteger (0x80 + primModulo bits 64) :: Word8

decodeUtf8 :: Bytes.ByteString -> Text.Text
decodeUtf8 (Bytes.Packed bytes) = seq (length text) (Text.Packed text)
  where text = decoded bytes

decoded :: [Word8] -> String
decoded [] = []
decoded (a : rest) | a < 0x80 = primConvert a : decoded rest
decoded (a : b : rest) | 0xC2 <= a && a < 0xE0, isTrailing b = primConvert (joined (toInteger a - 0xC0) b) : decoded rest
decoded (a : b : c : rest)
  | 0xE0 <= a && a < 0xF0, isTrailing b, isTrailing c, n >= 0x800, n < 0xD800 || n > 0xDFFF = primConvert n : decoded rest
  where n = joined (joined (toInteger a - 0xE0) b) c
decoded (a : b : c : d : rest)
  | 0xF0 <= a, isTrailing b, isTrailing c, isTrailing d, n >= 0x10000, n <= 0x10FFFF = primConvert n : decoded rest
  where n = joined (joined (joined (toInteger a - 0xF0) b) c) d
decoded _ = error "invalid UTF-8"

isTrailing :: Word8 -> Bool
isTrailing byte = 0x80 <= byte && byte < 0xC0

joined :: Integer -> Word8 -> Integer
joined earlier byte = earlier * 64 + toInteger byte - 0x80
