//! Whose amount a number is.

use super::Unit;

/// A node's level. `G` names a group: `&str` in declarations, `String` where it is owned.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Level<G> {
    /// A person's own value.
    Personal,
    /// The total of a group.
    Group(G),
    /// No level: it fits persons and every group.
    Free,
}

impl<G> Level<G> {
    /// The level of a value that is declared for a group: its total, or a rate, age or price.
    pub fn in_group(group: G, unit: Unit, counts_heads: bool) -> Self {
        if counts_heads || unit.is_plain_amount() { Self::Group(group) } else { Self::Free }
    }

    /// The same level, with its group named in another way.
    pub fn map<H>(self, name: impl FnOnce(G) -> H) -> Level<H> {
        match self {
            Self::Personal => Level::Personal,
            Self::Group(group) => Level::Group(name(group)),
            Self::Free => Level::Free,
        }
    }
}
