//! What the compiler cannot check about `#[given]`. It compares units and levels, but it sees neither
//! which enum a node holds, nor all the keys of a table, nor whether a list holds words.

use super::{
    Key, Model, Origin,
    declaration::{Declaration, ValueType, View},
};
use crate::{
    parameters::signature::Shape,
    vocabulary::{Unit, list},
};

impl Model {
    /// Adds a fault for each node that cannot take the place that a hypothesis gives it.
    pub(super) fn check_hypotheses(&self, declaration: &Declaration, faults: &mut Vec<String>) {
        let arguments = declaration.formula().into_iter().flat_map(|it| it.arguments);
        for view in arguments.flat_map(|argument| argument.views) {
            let View::Given(changes) = view else { continue };
            for (changed, value) in *changes {
                let new = value.node().and_then(|it| self.try_resolve(it));
                if let (Some(changed), Some(new)) = (self.try_resolve(changed), new)
                    && let (Some(needed), Some(found)) =
                        (self.contents(changed), self.contents(new))
                    && needed != found
                {
                    let (changed, new) = (self.name(changed), self.name(new));
                    faults.push(format!(
                        "`{}` ({}) puts `{new}` in the place of `{changed}`, but `{new}` has {found}, \
                         and `{changed}` has {needed}; name a node of the same kind in `#[given]`",
                        declaration.name,
                        declaration.place(),
                    ));
                }
            }
        }
    }

    /// What a category, a table or a list has, in words that are the same if one can replace the other.
    fn contents(&self, key: Key) -> Option<String> {
        let node = self.node(key);
        let keys = |units: &[Unit]| format!("keys in {}", list(units.iter().map(Unit::to_string)));
        Some(match node.origin {
            Origin::Written(Declaration { value_type: ValueType::Category(cases), .. }) => {
                format!("the cases {}", list(*cases))
            }
            Origin::Parameter => match &self.catalog.get(&node.name)?.signature.shape {
                Shape::Mapping { input, .. } => keys(&[input.unit]),
                Shape::Grid { inputs, .. } => {
                    keys(&Vec::from_iter(inputs.iter().map(|it| it.unit)))
                }
                Shape::List { has_numbers: true, .. } => "numbers".to_owned(),
                Shape::List { words, .. } if !words.is_empty() => "words".to_owned(),
                _ => return None,
            },
            _ => return None,
        })
    }
}
