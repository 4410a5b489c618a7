//! Which words from files and `build.rs` can become names in Rust.

#[cfg(feature = "build")]
use super::Period;

const KEYWORDS: &str = "Self abstract as async await become box break const continue crate do dyn \
    else enum extern false final fn for gen if impl in let loop macro match mod move mut override \
    priv pub ref return self static struct super trait true try type typeof unsafe unsized use \
    virtual where while yield";

/// Why a word cannot name a field, as the end of a sentence.
pub(crate) fn field_fault(word: &str) -> Option<String> {
    let stray = word.chars().find(|&c| !unicode_ident::is_xid_continue(c));
    let starts_well = word.starts_with(|c| c == '_' || unicode_ident::is_xid_start(c));
    match stray {
        Some(' ') => Some("it holds a space".to_owned()),
        Some(stray) => Some(format!("it holds `{}`", stray.escape_debug())),
        None if !starts_well || word == "_" => Some("it does not start with a letter".to_owned()),
        None if KEYWORDS.split(' ').any(|keyword| keyword == word) => {
            Some("it is a keyword of Rust".to_owned())
        }
        None => None,
    }
}

/// Why a word cannot name a parameter or a namespace, as the end of a sentence.
#[cfg(feature = "build")]
pub(crate) fn name_fault(word: &str) -> Option<String> {
    let joins = || "`__` is kept for joining a namespace to a name".to_owned();
    field_fault(word).or_else(|| word.contains("__").then(joins))
}

/// Why a word cannot name a group, as the end of a sentence.
#[cfg(feature = "build")]
pub(crate) fn group_fault(word: &str) -> Option<String> {
    let is_part = |part: &str| {
        !part.is_empty() && part.bytes().all(|b| b.is_ascii_lowercase() || b.is_ascii_digit())
    };
    let is_period = |part: &str| Period::ALL.iter().any(|period| period.letter() == part);
    let in_tokens =
        |part: &str| Period::from_word(part).is_some() || matches!(part, "hours" | "square_meter");
    let mut parts = word.split('_');
    if !parts.clone().all(is_part) {
        Some("it may only hold lower-case ASCII letters, digits and `_` between them".to_owned())
    } else if parts.next().is_some_and(is_period) || parts.next_back().is_some_and(is_period) {
        Some("it reads as a period's suffix".to_owned())
    } else if in_tokens(word) {
        Some(format!("`_PER_{}` already has a meaning in unit tokens", word.to_uppercase()))
    } else if word == "p" {
        Some("`p_id` is the id of a person".to_owned())
    } else {
        field_fault(word)
    }
}
