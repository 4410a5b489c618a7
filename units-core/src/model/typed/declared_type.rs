//! The type that a node's declaration names: `f64`, `bool`, `Schedule` and the like.

use typenum::{B0, B1, U0, U1, U2, U3, U4, U5, U6, U7, U8, U9};

use crate::model::declaration::ValueType;
use crate::parameters::typed::{Dict, List, Rounding, Schedule};
use crate::quantity::logic::Bool;
use crate::vocabulary::Date;

/// A node whose values are those of a `#[derive(Category)]` enum.
pub enum AnEnum {}

/// A `require_converter` parameter with axes.
pub enum Unconverted {}

/// The type in a node's declaration.
pub trait DeclaredType {
    /// A number that no other declared type has.
    type Id;
    type IsNumber: Bool;
    type IsTable: Bool;
    /// The type of a sum over a group.
    type Summed: DeclaredType;
    /// How a column of it is held. A category's declaration adds the variants.
    const TYPE: ValueType;
}

macro_rules! declared_types {
    ($($declared:ty: $id:ty, $number:ty, $table:ty, $summed:ty, $held:ident;)*) => {$(
        impl DeclaredType for $declared {
            type Id = $id;
            type IsNumber = $number;
            type IsTable = $table;
            type Summed = $summed;
            const TYPE: ValueType = ValueType::$held;
        }
    )*};
}

declared_types! {
    f64: U0, B1, B0, f64, Float;
    i64: U1, B1, B0, i64, Whole;
    bool: U2, B0, B0, i64, Flag;
    AnEnum: U3, B0, B0, Self, Whole;
    Date: U8, B0, B0, Self, Date;
    Dict: U4, B0, B1, Self, Float;
    Schedule: U5, B0, B1, Self, Float;
    Rounding: U6, B0, B1, Self, Float;
    List: U9, B0, B1, Self, Float;
    Unconverted: U7, B0, B1, Self, Float;
}
