//! Unit tokens in both spellings: `CURRENCY_FLOW` and `CURRENCY_PER_MONTH_PER_HH`.

use super::{Axis, Level, Name, Period, Unit, list, nearest};

const AGNOSTIC: &str = "CURRENCY";

const fn duration(period: Period) -> Unit {
    Unit::of(Axis::Time(period))
}

/// The bases other than currencies.
const BASES: [(&str, Unit); 15] = [
    ("DIMENSIONLESS", Unit::ONE),
    ("COUNT", Unit::ONE),
    ("INDICATOR", Unit::ONE),
    ("YEARS", duration(Period::Yearly)),
    ("QUARTERS", duration(Period::Quarterly)),
    ("MONTHS", duration(Period::Monthly)),
    ("WEEKS", duration(Period::Weekly)),
    ("DAYS", duration(Period::Daily)),
    ("HOURS", Unit::of(Axis::Work)),
    ("SQUARE_METERS", Unit::of(Axis::Floor)),
    ("SQUARE_METER", Unit::of(Axis::Floor)),
    ("HECTARES", Unit::of(Axis::Land)),
    ("HECTARE", Unit::of(Axis::Land)),
    ("CALENDAR_YEAR", Unit::point(Period::Yearly)),
    ("CALENDAR_MONTH", Unit::point(Period::Monthly)),
];

const DIVISORS: [(&str, Axis); 2] =
    [("_PER_SQUARE_METER", Axis::Floor), ("_PER_HOURS", Axis::Work)];

/// A unit token as written, before a name's suffix completes it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Token {
    /// The token's own text.
    pub text: String,
    /// The registered currency of a concrete token.
    pub currency: Option<String>,
    /// The unit without the period.
    pub base: Unit,
    /// Whether the unit is per period, by `_FLOW` or spelt out.
    pub is_flow: bool,
    /// The period, where it is spelt out.
    pub period: Option<Period>,
    /// The group, where it is spelt out.
    pub group: Option<String>,
    /// Whether the base is `COUNT`.
    pub counts_heads: bool,
}

impl Token {
    /// Reads a token. The error is a sentence that names the nearest valid one.
    pub fn parse(
        text: &str,
        currencies: &[impl AsRef<str>],
        groups: &[impl AsRef<str>],
    ) -> Result<Self, String> {
        Self::read(text, currencies, groups).ok_or_else(|| unknown(text, currencies, groups))
    }

    pub(super) fn read(
        text: &str,
        currencies: &[impl AsRef<str>],
        groups: &[impl AsRef<str>],
    ) -> Option<Self> {
        let money = Unit::of(Axis::Money);
        let concrete = currencies
            .iter()
            .map(|name| (name.as_ref().to_uppercase(), money, Some(name.as_ref())));
        let plain = BASES.iter().map(|&(base, unit)| (base.to_owned(), unit, None));
        plain.chain([(AGNOSTIC.to_owned(), money, None)]).chain(concrete).find_map(
            |(base, unit, currency)| {
                let tail = text.strip_prefix(&base)?;
                let start = Self {
                    text: text.to_owned(),
                    currency: currency.map(str::to_owned),
                    base: unit,
                    is_flow: false,
                    period: None,
                    group: None,
                    counts_heads: base == "COUNT",
                };
                start.read_tail(tail, groups)
            },
        )
    }

    fn read_tail(mut self, mut tail: &str, groups: &[impl AsRef<str>]) -> Option<Self> {
        for (word, axis) in DIVISORS {
            if let Some(rest) = strip_word(tail, word) {
                (!self.base.is_point() && self.base.exponent(axis) == 0).then_some(())?;
                (self.base, tail) = (self.base.times(axis, -1), rest);
                break;
            }
        }
        let spelt = Period::ALL.map(|period| (period_word(period), Some(period)));
        for (word, period) in spelt.into_iter().chain([("_FLOW".to_owned(), None)]) {
            if let Some(rest) = strip_word(tail, &word) {
                // Time per time would cancel, or pass for a duration.
                let timeless = Period::ALL.iter().all(|&p| self.base.exponent(Axis::Time(p)) == 0);
                timeless.then_some(())?;
                (self.is_flow, self.period, tail) = (true, period, rest);
                break;
            }
        }
        if !tail.is_empty() {
            let named = tail.strip_prefix("_PER_")?;
            let group = groups.iter().find(|group| group.as_ref().to_uppercase() == named)?;
            self.group = Some(group.as_ref().to_owned());
        }
        Some(self)
    }

    /// Whether this is a `CURRENCY…` token, which stands for any currency.
    pub fn is_agnostic(&self) -> bool {
        self.base.has_currency() && self.currency.is_none()
    }

    /// The same token in another currency; `None` gives the agnostic one.
    pub fn text_in(&self, currency: Option<&str>) -> String {
        let prefix = |name: Option<&str>| name.unwrap_or(AGNOSTIC).to_uppercase();
        self.text.replacen(&prefix(self.currency.as_deref()), &prefix(currency), 1)
    }

    /// The unit of something named `name`, whose period comes from its suffix or from the token.
    pub fn unit_for(&self, name: Name<'_>) -> Result<Unit, String> {
        let token = &self.text;
        match (name.period, self.period) {
            (Some(suffix), Some(spelt)) if suffix != spelt => Err(format!(
                "the suffix `_{}` of `{name}` says per {}, but `{token}` says per {}; change one of them",
                suffix.letter(),
                suffix.word(),
                spelt.word(),
            )),
            (Some(suffix), _) if !self.is_flow => Err(format!(
                "the suffix `_{}` of `{name}` says per {}, but `{token}` has no period; \
                 drop the suffix, or declare a flow with a `…_FLOW` token",
                suffix.letter(),
                suffix.word(),
            )),
            (Some(period), _) | (_, Some(period)) => Ok(self.base.per(period)),
            (None, None) if self.is_flow => Err(self.needs_suffix(name)),
            (None, None) => Ok(self.base),
        }
    }

    fn needs_suffix(&self, name: Name<'_>) -> String {
        if let Some((rest, last)) = name.stem.rsplit_once('_')
            && name.group.is_none()
            && Name::split(rest, &[""; 0]).period.is_some()
        {
            return format!(
                "`{}` is a flow, so `{name}` must end in the suffix for its period; \
                 if `{last}` is a group, add `.register_group(\"{last}\")` in build.rs",
                self.text,
            );
        }
        let example = Name { period: self.period.or(Some(Period::Monthly)), ..name };
        format!(
            "`{}` is a flow, so `{name}` needs a suffix for its period \
             (`_y`, `_q`, `_m`, `_w` or `_d`), like `{example}`",
            self.text,
        )
    }

    /// The group that the token or the name gives. Where both give one, they must agree.
    pub fn group_for<'a>(&'a self, name: Name<'a>) -> Result<Option<&'a str>, String> {
        match (self.group.as_deref(), name.group) {
            (Some(spelt), Some(suffix)) if spelt != suffix => Err(format!(
                "the suffix of `{name}` names the group `{suffix}`, but `{}` names `{spelt}`; change one of them",
                self.text,
            )),
            (spelt, suffix) => Ok(spelt.or(suffix)),
        }
    }

    /// The unit and level of an input or a function, which is agnostic and carries its suffixes.
    pub fn for_column<'a>(&self, name: Name<'a>) -> Result<(Unit, Level<&'a str>), String> {
        if self.currency.is_some() {
            return Err(format!(
                "inputs and functions work in whichever currency the run uses; write `{}` for `{}`",
                self.text_in(None),
                self.text,
            ));
        }
        if self.is_flow && name.period.is_none() {
            return Err(self.needs_suffix(name));
        }
        let unit = self.unit_for(name)?;
        match (self.group_for(name)?, name.group) {
            (_, Some(group)) => Ok((unit, Level::in_group(group, unit, self.counts_heads))),
            (None, None) => Ok((unit, Level::Personal)),
            (Some(group), None) => Err(format!(
                "`{}` names the group `{group}`, so the name needs its suffix: `{name}_{group}`",
                self.text,
            )),
        }
    }
}

fn period_word(period: Period) -> String {
    format!("_PER_{}", period.word().to_uppercase())
}

fn strip_word<'a>(tail: &'a str, word: &str) -> Option<&'a str> {
    tail.strip_prefix(word).filter(|rest| rest.is_empty() || rest.starts_with('_'))
}

/// Every valid token over the given currencies, the common ones first.
///
/// `CURRENCY` among the currencies gives the agnostic tokens.
pub fn tokens(currencies: &[impl AsRef<str>], groups: &[impl AsRef<str>]) -> Vec<String> {
    let money = currencies.iter().map(|name| name.as_ref().to_uppercase());
    let mut all: Vec<String> = money.chain(BASES.iter().map(|base| base.0.to_owned())).collect();
    let periods = ["_FLOW".to_owned()].into_iter().chain(Period::ALL.map(period_word)).collect();
    let of_groups = groups.iter().map(|group| format!("_PER_{}", group.as_ref().to_uppercase()));
    let parts: [Vec<String>; 3] =
        [DIVISORS.map(|(word, _)| word.to_owned()).into(), periods, of_groups.collect()];
    for words in parts {
        let longer =
            all.iter().flat_map(|head| words.iter().map(move |word| format!("{head}{word}")));
        all.extend(longer.collect::<Vec<_>>());
    }
    all.retain(|text| Token::read(text, currencies, groups).is_some());
    all
}

fn unknown(text: &str, currencies: &[impl AsRef<str>], groups: &[impl AsRef<str>]) -> String {
    let mut known: Vec<&str> = currencies.iter().map(AsRef::as_ref).collect();
    known.push(AGNOSTIC);
    let mut message = format!("`{text}` is not a unit token");
    // A long text is no slip of the pen, and comparing it with every token would be slow.
    match (text.len() < 100).then(|| nearest(text, tokens(&known, groups))).flatten() {
        Some(token) => message += &format!("; did you mean `{token}`?"),
        None => {
            message += "; tokens look like `DIMENSIONLESS`, `YEARS` or `HOURS_FLOW`, and for money like `CURRENCY_FLOW`."
        }
    }
    if !currencies.is_empty() {
        message += &format!(" The registered currencies are {}.", list(currencies));
    }
    if text.contains("_PER_") && !groups.is_empty() {
        message += &format!(" The registered groups are {}.", list(groups));
    }
    message
}

#[cfg(test)]
mod tests {
    use super::*;

    const CURRENCIES: [&str; 3] = ["EUR", "DM", "silver_penny"];
    const GROUPS: [&str; 2] = ["hh", "sn"];

    fn token(text: &str) -> Result<Token, String> {
        Token::parse(text, &CURRENCIES, &GROUPS)
    }

    fn column(text: &str, name: &'static str) -> Result<(String, Level<&'static str>), String> {
        let (unit, level) = token(text)?.for_column(Name::split(name, &GROUPS))?;
        Ok((unit.to_string(), level))
    }

    #[test]
    fn both_spellings_give_the_same_unit() {
        let rent = Ok(("currency per square meter per month".to_owned(), Level::Free));
        assert_eq!(column("CURRENCY_PER_SQUARE_METER_FLOW", "miete_m_hh"), rent);
        assert_eq!(column("CURRENCY_PER_SQUARE_METER_PER_MONTH_PER_HH", "miete_m_hh"), rent);
        assert_eq!(column("HECTARE", "land"), column("HECTARES", "land"));
    }

    #[test]
    fn amounts_and_counts_of_a_group_are_totals() {
        for (text, name, level) in [
            ("CURRENCY_FLOW", "lohn_m", Level::Personal),
            ("CURRENCY_FLOW", "lohn_m_hh", Level::Group("hh")),
            ("SQUARE_METERS", "fläche_hh", Level::Group("hh")),
            ("COUNT", "kinder_sn", Level::Group("sn")),
            ("DIMENSIONLESS", "satz_hh", Level::Free),
            ("YEARS", "alter_hh", Level::Free),
        ] {
            assert_eq!(column(text, name).unwrap().1, level, "{name}");
        }
    }

    #[test]
    fn a_slip_is_named_with_its_cure() {
        for (text, name, words) in [
            ("CURRENCY_FLOW", "lohn_hh", "`lohn_m_hh`"),
            ("CURRENCY_PER_YEAR", "lohn", "`lohn_y`"),
            ("CURRENCY_FLOW", "lohn_m_bg", "register_group(\"bg\")"),
            ("CURRENCY", "lohn_m", "drop the suffix"),
            (
                "CURRENCY_PER_YEAR",
                "lohn_m",
                "says per month, but `CURRENCY_PER_YEAR` says per year",
            ),
            ("SILVER_PENNY_FLOW", "lohn_m", "write `CURRENCY_FLOW`"),
            ("CURRENCY_PER_HH", "geld_sn", "names `hh`"),
            ("CURRENCY_PER_HH", "geld", "`geld_hh`"),
            ("EUR_FLWO", "lohn_m", "did you mean `EUR_FLOW`"),
            ("EUR_PER_BG", "lohn", "groups are `hh`, `sn`"),
            ("YEARS_PER_YEAR", "alter_y", "not a unit token"),
            ("HOURS_PER_HOURS", "anteil", "not a unit token"),
            ("CALENDAR_YEAR_PER_HOURS", "jahr", "not a unit token"),
            ("EUR_FLOWING", "lohn_m", "not a unit token"),
        ] {
            let message = column(text, name).unwrap_err();
            assert!(message.contains(words), "{message}");
        }
    }

    #[test]
    fn the_list_of_tokens_follows_the_registry() {
        let all = tokens(&CURRENCIES, &GROUPS);
        let has = |text: &str| all.iter().any(|token| token == text);
        assert!(
            has("DM_PER_SQUARE_METER_FLOW") && has("SILVER_PENNY_PER_MONTH_PER_HH") && has("YEARS")
        );
        assert!(!has("CURRENCY") && !has("YEARS_FLOW"));
        assert!(token("CURRENCY").unwrap().is_agnostic() && !token("DM").unwrap().is_agnostic());
    }
}
