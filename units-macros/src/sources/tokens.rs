//! Cuts a source file into words, marks and brackets.
//!
//! rustc's lexer would report a stray character, like a `−` from a statute, a second time. That of
//! proc-macro2 is too slow to run over every file after every edit.

#[derive(Debug, PartialEq)]
pub enum Token<'a> {
    /// A name, a keyword or digits. A raw name keeps its `r#`.
    Word(&'a str),
    Mark(u8),
    /// A string or a character.
    Text,
    /// An opening bracket, and what stands before its partner.
    Group(u8, Vec<Self>),
}

/// The tokens of a file, without its comments.
pub fn read(text: &str) -> Vec<Token<'_>> {
    let text = text.trim_start_matches('\u{feff}');
    let bytes = text.as_bytes();
    let (mut tokens, mut outer) = (Vec::new(), Vec::new());
    let mut at = if text.starts_with("#!/") { line_length(bytes) } else { 0 };
    while at < bytes.len() {
        if matches!(bytes[at], b' ' | b'\t'..=b'\r') {
            at += 1;
            continue;
        }
        let rest = &bytes[at..];
        at += match *rest {
            [b'/', b'/', ..] => line_length(rest),
            [b'/', b'*', ..] => comment_length(rest),
            [bracket @ (b'(' | b'[' | b'{'), ..] => {
                outer.push((bracket, std::mem::take(&mut tokens)));
                1
            }
            [b')' | b']' | b'}', ..] if let Some((bracket, before)) = outer.pop() => {
                let inner = std::mem::replace(&mut tokens, before);
                tokens.push(Token::Group(bracket, inner));
                1
            }
            _ if let Some(length) = text_length(rest) => {
                tokens.push(Token::Text);
                length
            }
            _ if let length @ 1.. = word_length(rest) => {
                tokens.push(Token::Word(&text[at..at + length]));
                length
            }
            _ => {
                tokens.push(Token::Mark(rest[0]));
                1
            }
        };
    }
    tokens
}

// The macros run unoptimised, and there a plain loop is several times as fast as an iterator.

fn line_length(bytes: &[u8]) -> usize {
    let mut length = 0;
    while length < bytes.len() && bytes[length] != b'\n' {
        length += 1;
    }
    length
}

fn word_length(bytes: &[u8]) -> usize {
    let mut length = if let [b'r', b'#', ..] = bytes { 2 } else { 0 };
    while length < bytes.len()
        && matches!(bytes[length], b'a'..=b'z' | b'_' | b'A'..=b'Z' | b'0'..=b'9' | 0x80..)
    {
        length += 1;
    }
    length
}

/// Block comments nest.
fn comment_length(bytes: &[u8]) -> usize {
    let (mut length, mut depth) = (2, 1);
    while depth > 0 && length < bytes.len() {
        (length, depth) = match bytes[length..] {
            [b'/', b'*', ..] => (length + 2, depth + 1),
            [b'*', b'/', ..] => (length + 2, depth - 1),
            _ => (length + 1, depth),
        };
    }
    length
}

/// The length of the string or character at the start, if there is one.
fn text_length(bytes: &[u8]) -> Option<usize> {
    match *bytes {
        [b'r', b'"' | b'#', ..] => raw_length(bytes),
        [b'b' | b'c', b'r', b'"' | b'#', ..] => Some(1 + raw_length(&bytes[1..])?),
        // Any other apostrophe starts a lifetime, or a letter that can pass for a word.
        [quote @ b'"', ..] | [quote @ b'\'', b'\\', ..] | [quote @ b'\'', _, b'\'', ..] => {
            let mut length = 1;
            while length < bytes.len() && bytes[length] != quote {
                length += if bytes[length] == b'\\' { 2 } else { 1 };
            }
            Some(length + 1)
        }
        _ => None,
    }
}

fn raw_length(bytes: &[u8]) -> Option<usize> {
    let hashes = bytes[1..].iter().take_while(|&&byte| byte == b'#').count();
    let content = bytes[1 + hashes..].strip_prefix(b"\"")?;
    let end = [b"\"", &bytes[1..=hashes]].concat();
    let length = content.windows(end.len()).position(|it| it == end)?;
    Some(2 + hashes + length + end.len())
}

#[cfg(test)]
mod tests {
    use super::Token::{Group, Mark, Text, Word};
    use super::*;

    #[test]
    fn comments_and_texts_hide_what_is_in_them() {
        let source = r###"#!/bin/run "
            größe /* a /* " */ } */ // {
            r#fn("\"}\\", r#"a"}"#, br"\", '"', '\'', '}') &'a"###;
        let texts = (0..6).flat_map(|_| [Mark(b','), Text]).skip(1).collect();
        let expected =
            [Word("größe"), Word("r#fn"), Group(b'(', texts), Mark(b'&'), Mark(b'\''), Word("a")];
        assert_eq!(read(source), expected);
    }

    #[test]
    fn any_text_is_read_to_its_end() {
        let pieces = ["r", "#", "\"", "'", "\\", "ü", "/", "*", "(", "}", "b", "\n"];
        for number in 0..pieces.len().pow(4) {
            let piece = |place| pieces[number / pieces.len().pow(place) % pieces.len()];
            let source = format!("a {}", String::from_iter((0..4).map(piece)));
            let tokens = read(&source);
            assert!(source.contains('(') || tokens[0] == Word("a"), "{source}");
        }
    }
}
