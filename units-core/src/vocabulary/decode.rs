//! From the bytes of a text file, as editors and spreadsheets save it, to UTF-8.

use std::borrow::Cow;

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

/// Decodes UTF-8, UTF-16 and Windows-1252, and drops a byte-order mark. UTF-8 is not copied.
///
/// The error is a sentence with the cause and the cure, to follow the file's name.
#[cfg_attr(not(feature = "yaml"), allow(dead_code))]
pub(crate) fn decode(bytes: &[u8]) -> Result<Cow<'_, str>, String> {
    let marked = evident_encoding(bytes)?;
    let (encoding, mark) = marked.unwrap_or((UTF_8, 0));
    let body = &bytes[mark..];
    match encoding.decode_without_bom_handling_and_without_replacement(body) {
        Some(text) => Ok(text),
        None if encoding != UTF_8 => {
            Err("the file is in UTF-16, but damaged or cut off; save it again as UTF-8".to_owned())
        }
        None if marked.is_none() && !is_mostly_utf_8(body) => {
            Ok(WINDOWS_1252.decode_without_bom_handling(body).0)
        }
        None => {
            let valid = &body[..Encoding::utf8_valid_up_to(body)];
            let line = valid.iter().filter(|&&byte| byte == b'\n').count() + 1;
            Err(format!(
                "the file is in UTF-8, but line {line} has a character in another encoding; \
                 type it again and save the file as UTF-8"
            ))
        }
    }
}

/// The encoding that the start of a file shows, with the length of its byte-order mark.
pub(crate) fn evident_encoding(bytes: &[u8]) -> Result<Option<(&'static Encoding, usize)>, String> {
    if bytes.starts_with(b"\xFF\xFE\0\0") || bytes.starts_with(b"\0\0\xFE\xFF") {
        return Err("the file is in UTF-32; save it as UTF-8".to_owned());
    }
    Ok(Encoding::for_bom(bytes).or_else(|| Some((unmarked_utf_16(bytes)?, 0))))
}

/// Text in a Latin script has a zero in most of UTF-16's high bytes.
fn unmarked_utf_16(bytes: &[u8]) -> Option<&'static Encoding> {
    let pairs = bytes[..bytes.len().min(1024)].chunks_exact(2);
    let is_high = |high: usize| {
        2 * pairs.clone().filter(|pair| pair[high] == 0 && pair[1 - high] != 0).count()
            > pairs.len()
    };
    [UTF_16BE, UTF_16LE].into_iter().enumerate().find(|&(high, _)| is_high(high)).map(|e| e.1)
}

/// Windows-1252 forms a valid UTF-8 sequence only by rare accident.
fn is_mostly_utf_8(bytes: &[u8]) -> bool {
    let (mut valid, mut invalid) = (0, 0);
    for chunk in bytes.utf8_chunks() {
        valid += chunk.valid().chars().filter(|c| !c.is_ascii()).count();
        invalid += chunk.invalid().len();
    }
    valid >= invalid
}

#[cfg(test)]
mod tests {
    use super::*;

    const TEXT: &str = "größe: 5 €\n";

    #[test]
    fn every_encoding_gives_the_same_text() {
        let marked = format!("\u{feff}{TEXT}");
        let mut files = vec![b"gr\xF6\xDFe: 5 \x80\n".to_vec()];
        for text in [TEXT, &marked] {
            files.push(text.into());
            files.push(text.encode_utf16().flat_map(u16::to_le_bytes).collect());
            files.push(text.encode_utf16().flat_map(u16::to_be_bytes).collect());
        }
        for bytes in files {
            assert_eq!(decode(&bytes).unwrap(), TEXT, "{bytes:?}");
        }
        assert!(matches!(decode(marked.as_bytes()), Ok(Cow::Borrowed(_))));
        assert_eq!(decode(b"").unwrap(), "");
    }

    #[test]
    fn a_damaged_file_is_refused_with_the_cause() {
        for (bytes, words) in [
            (&b"\xFF\xFEa\0b"[..], "UTF-16"),
            (b"\xFF\xFE\0\0a\0\0\0", "UTF-32"),
            (b"gr\xC3\xB6\xC3\x9Fe\nh\xF6he", "line 2"),
        ] {
            assert!(decode(bytes).unwrap_err().contains(words));
        }
    }

    #[test]
    fn unmarked_utf_16_may_hold_other_scripts() {
        let text = "name: ставка, налог\nvalue: 1\n";
        let bytes: Vec<u8> = text.encode_utf16().flat_map(u16::to_le_bytes).collect();
        assert_eq!(decode(&bytes).unwrap(), text);
    }
}
