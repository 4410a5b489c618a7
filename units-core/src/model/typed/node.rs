//! What the compiler knows of a node.

use std::marker::PhantomData;

use super::kinds::Kind;
use crate::model::declaration::{Home, NodeRef};
use crate::quantity::levels::{Group, Level, NoLevel};
use crate::quantity::scalar::Quantity;
use crate::quantity::units::{Broken, Dimensionless, Unit, value_of};
use crate::vocabulary;

/// An input, a function or a parameter. Its type has its name.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is no input, function or parameter of the model",
    label = "an argument's name is the node that it reads"
)]
pub trait Node {
    type Shape: Shape;
    /// The value of a dict, schedule or rounding rule; [`NoTable`] for the others.
    type Table<'a>;
    const REF: NodeRef;
}

/// What a body gets for a table that is none. An error has been reported.
pub type NoTable = Quantity<f64, Broken, NoLevel>;

/// A node's type, unit and level.
pub trait Shape {
    type Kind: Kind;
    /// For a schedule, the unit of its result.
    type Unit: Unit;
    type Level: Level;
    /// The group in its name, or `Person`.
    type Group: Group;
    /// The unit of a schedule's argument.
    type Input: Unit;
}

pub struct Is<K, U, L, G, I = Dimensionless>(PhantomData<(K, U, L, G, I)>);

impl<K: Kind, U: Unit, L: Level, G: Group, I: Unit> Shape for Is<K, U, L, G, I> {
    type Kind = K;
    type Unit = U;
    type Level = L;
    type Group = G;
    type Input = I;
}

pub type NodeKind<N> = <<N as Node>::Shape as Shape>::Kind;
pub type NodeUnit<N> = <<N as Node>::Shape as Shape>::Unit;
pub type NodeLevel<N> = <<N as Node>::Shape as Shape>::Level;
pub type NodeGroup<N> = <<N as Node>::Shape as Shape>::Group;
pub type NodeInput<N> = <<N as Node>::Shape as Shape>::Input;

pub const fn unit_of<S: Shape>() -> vocabulary::Unit {
    value_of::<S::Unit>()
}

pub const fn level_of<S: Shape>() -> vocabulary::Level<&'static str> {
    S::Level::VALUE
}

/// The reference to a node that is written out.
pub const fn written(home: Home, name: &'static str) -> NodeRef {
    NodeRef { home, name, period: None, sum_over: None }
}

pub const fn in_module(module: &'static str, name: &'static str) -> NodeRef {
    written(Home::Module(module), name)
}

/// A node whose values are of the enum `C`.
///
/// This is no associated type, since a public node could then not have a private enum.
#[diagnostic::on_unimplemented(
    message = "`{Self}` does not hold a `{C}`",
    label = "the argument's type must be that of its node"
)]
pub trait HasCategory<C> {
    const OK: () = ();
}
