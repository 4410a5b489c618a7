//! Stretches of days, in words.

use super::Date;

/// The days from the first to the last: `from 2005-01-01 on`.
pub(crate) fn describe_span(span: (Date, Date)) -> String {
    match span {
        (Date::MIN, Date::MAX) => "at every date".to_owned(),
        (Date::MIN, to) => format!("until {to}"),
        (from, Date::MAX) => format!("from {from} on"),
        (from, to) if from == to => format!("on {from}"),
        (from, to) => format!("from {from} to {to}"),
    }
}

/// Stretches in any order, those that touch as one: `until 2001-12-31 and from 2005-01-01 on`.
pub(crate) fn describe_spans(spans: &[(Date, Date)]) -> String {
    let mut spans = spans.to_vec();
    spans.sort_unstable();
    spans.dedup_by(|later, earlier| {
        let touches = earlier.1.next_day().is_none_or(|next| later.0 <= next);
        if touches {
            earlier.1 = earlier.1.max(later.1);
        }
        touches
    });
    let words: Vec<_> = spans.into_iter().map(describe_span).collect();
    if words.is_empty() { "at no date".to_owned() } else { words.join(" and ") }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn stretches_that_touch_are_told_as_one() {
        let spans = [
            ("2005-01-02", "9999-12-31"),
            ("1996-01-01", "2004-12-31"),
            ("2010-01-01", "2010-12-31"),
            ("1990-01-01", "1995-12-31"),
        ];
        let spans = spans.map(|(first, last)| (first.parse().unwrap(), last.parse().unwrap()));
        assert_eq!(describe_spans(&spans), "from 1990-01-01 to 2004-12-31 and from 2005-01-02 on");
        assert_eq!(describe_spans(&[]), "at no date");
    }
}
