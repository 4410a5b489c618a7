//! The structs of a namespace's dicts.

use super::codegen::{quantity_type, yields};
use crate::parameters::signature::{Amount, Shape};
use crate::vocabulary::rust::PRIVATE;

type Entries = [(String, Shape)];

/// The structs made so far. Dicts of the same shape share one, so a branch may choose among them.
#[derive(Default)]
pub(super) struct DictTypes {
    known: Vec<(Vec<(String, Shape)>, String)>,
    items: String,
}

impl DictTypes {
    /// The type of a dict, relative to the module of the items.
    pub(super) fn add(&mut self, name: &str, entries: &Entries) -> String {
        if let Some((_, known)) = self.known.iter().find(|(shape, _)| shape == entries) {
            return known.clone();
        }
        let keyed =
            entries.iter().filter(|(key, _)| is_integer(key)).map(|(_, shape)| shape.clone());
        let common = keyed.map(Some).reduce(|a, b| common_shape(&a?, &b?)).flatten();
        let look_up = match &common {
            Some(shape @ Shape::Number(amount)) => {
                format!("B1, {}, {}", self.entry_type(name, shape), yields(amount))
            }
            Some(shape) => format!("B1, {}, {PRIVATE}::ARate", self.entry_type(name, shape)),
            None => format!("B0, {PRIVATE}::Leaf<'a, f64>, {PRIVATE}::ARate"),
        };
        let mut fields = String::new();
        for (key, shape) in entries {
            let field = if is_integer(key) { format!("_{key}") } else { format!("r#{key}") };
            fields += &format!("{field} {key:?}: {},\n", self.entry_type(name, shape));
        }
        let own_name = format!("{name}_{}", self.known.len());
        self.items +=
            &format!("{PRIVATE}::dict! {{ {own_name}<'a> [{look_up}] {{\n{fields}}} }}\n");
        self.known.push((entries.to_vec(), format!("{own_name}<'a>")));
        format!("{own_name}<'a>")
    }

    fn entry_type(&mut self, name: &str, shape: &Shape) -> String {
        match shape {
            Shape::Entries(entries) => self.add(name, entries),
            Shape::Number(amount) => format!("{PRIVATE}::Leaf<'a, {}>", quantity_type(amount)),
            _ => format!("{PRIVATE}::Leaf<'a, bool>"),
        }
    }

    pub(super) fn into_items(self) -> String {
        self.items
    }
}

fn is_integer(key: &str) -> bool {
    key.parse::<i64>().is_ok()
}

/// The one type that holds two entries, if there is one.
fn common_shape(a: &Shape, b: &Shape) -> Option<Shape> {
    match (a, b) {
        (Shape::Number(a), Shape::Number(b)) if (a.unit, &a.level) == (b.unit, &b.level) => {
            Some(Shape::Number(Amount { is_whole: a.is_whole && b.is_whole, ..a.clone() }))
        }
        (Shape::Entries(a), Shape::Entries(b)) => {
            let mut entries = a.clone();
            for (key, shape) in b {
                match entries.iter_mut().find(|(known, _)| known == key) {
                    Some((_, known)) => *known = common_shape(known, shape)?,
                    None => entries.push((key.clone(), shape.clone())),
                }
            }
            Some(Shape::Entries(entries))
        }
        _ => (a == b).then(|| a.clone()),
    }
}
