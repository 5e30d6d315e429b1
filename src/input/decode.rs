//! From bytes to text, whatever saved it.

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{Encoding, UTF_16BE, UTF_16LE, WINDOWS_1252};

use crate::error::{Error, Result};

/// UTF-8 or UTF-16, with or without a byte-order mark; or else a legacy code page.
pub fn decode(bytes: Vec<u8>) -> Result<String> {
    let encoding = match Encoding::for_bom(&bytes) {
        Some((marked, _)) => Some(marked),
        None => unmarked_utf16(&bytes),
    };
    let text = match encoding {
        Some(encoding) => decode_as(encoding, &bytes),
        None => String::from_utf8(bytes).unwrap_or_else(|error| not_quite_utf8(error.as_bytes())),
    };
    if is_binary(text.as_bytes()) {
        let message = "this is a binary file, not text in UTF-8, UTF-16 or a legacy code page";
        return Err(Error::input(message));
    }
    if text.trim().is_empty() {
        return Err(Error::input("the file is empty"));
    }
    Ok(text)
}

fn decode_as(encoding: &'static Encoding, bytes: &[u8]) -> String {
    let (text, ..) = encoding.decode(bytes);
    text.into_owned()
}

/// Text has no zero bytes, and few controls but for spacing, escapes and DOS's end of file.
fn is_binary(bytes: &[u8]) -> bool {
    let opening = &bytes[..bytes.len().min(4096)];
    let controls = opening.iter().filter(|byte| matches!(byte, 1..=8 | 14..=25 | 28..=31)).count();
    memchr::memchr(0, bytes).is_some() || controls > 2 + opening.len() / 50
}

/// UTF-8 with a stray byte stays UTF-8; in a legacy code page, hardly any sequence is valid.
fn not_quite_utf8(bytes: &[u8]) -> String {
    let mut valid = 0;
    let mut invalid = 0;
    for chunk in bytes.utf8_chunks() {
        valid += chunk.valid().chars().filter(|character| !character.is_ascii()).count();
        invalid += chunk.invalid().len();
    }
    if valid > invalid {
        String::from_utf8_lossy(bytes).into_owned()
    } else {
        decode_as(code_page(bytes), bytes)
    }
}

/// Windows-1252, unless whole words are outside ASCII, as they are in Russian or Chinese.
fn code_page(bytes: &[u8]) -> &'static Encoding {
    let opening = &bytes[..bytes.len().min(1 << 16)];
    let is_foreign = |run: &[u8]| run.iter().all(|byte| *byte >= 0xa1) && run[0] != run[1];
    if !opening.windows(4).any(is_foreign) {
        return WINDOWS_1252;
    }
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    detector.feed(opening, opening.len() == bytes.len());
    detector.guess(None, Utf8Detection::Deny)
}

/// ASCII text in UTF-16 has a zero in every other byte.
fn unmarked_utf16(bytes: &[u8]) -> Option<&'static Encoding> {
    let mut pairs = 0;
    let mut little_endian = 0;
    let mut big_endian = 0;
    for pair in bytes.chunks_exact(2).take(500) {
        pairs += 1;
        match pair {
            [1..=255, 0] => little_endian += 1,
            [0, 1..=255] => big_endian += 1,
            _ => {}
        }
    }
    if 4 * little_endian > 3 * pairs {
        Some(UTF_16LE)
    } else if 4 * big_endian > 3 * pairs {
        Some(UTF_16BE)
    } else {
        None
    }
}
