//! The steps of a plan: what each computes, and from which earlier steps.

use std::hash::{Hash, Hasher};

use crate::{
    model::{
        Key, Model,
        call::Argument,
        declaration::{Constant, Declaration, Operation, TakenAs, ValueType},
    },
    parameters::Value,
    vocabulary::Unit,
};

/// A step's position in its [`Program`]. It is greater than those of the step's arguments.
pub(super) type Slot = usize;

/// A table's position among the run's tables; 0 is that of the run's own date.
pub(super) type Population = usize;

/// Steps in an order in which they can be computed.
pub(super) struct Program<'m> {
    pub model: &'m Model,
    pub steps: Vec<Step>,
    /// The dicts, schedules and rounding rules.
    pub parameters: Vec<Value>,
}

pub(super) struct Step {
    pub op: Op,
    pub arguments: Vec<Slot>,
    pub kind: StepKind,
    /// The table whose rows it computes.
    pub population: Population,
    /// The node that messages name.
    pub about: Key,
    /// The derivatives whose small moves change its values, each by its [`Op::Mover`], sorted.
    pub movers: Vec<Slot>,
}

/// The type of a step's values.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum StepKind {
    Float,
    Whole,
    Flag,
    /// For each row, another row.
    Links,
    /// No column: a parameter with several numbers, a map of ids, or a check, which has no values.
    Other,
}

/// What a step computes. Each variant's comment lists its arguments.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(super) enum Op {
    /// The bits of one value for all rows.
    Constant(u64),
    /// A dict, schedule or rounding rule, by its position in [`Program::parameters`].
    Parameter(usize),
    /// A position among the population's columns.
    Column(usize),
    /// A placeholder for a missing column or law. Planning fails if a target needs it.
    Absent(usize),
    /// Whether a row is the one that a derivative moves. Outside [`Op::Derivative`], all are.
    Mover(usize),

    /// A formula's arguments, then its condition.
    Body(FormulaRef),
    /// Values, which take the step's kind.
    Cast,
    /// Values, which are multiplied by the first number and divided by the second.
    Scale(u32, u32),
    /// Values, links and maybe a default: each row gets the value of the row that it links to.
    Gather,
    /// Values and flags: zero where the flag is not set.
    Masked,
    /// Flags and two columns: the first where the flag is set, and the second elsewhere.
    Choose,
    /// How many members take part, their value, an id for messages, and maybe a default: the value
    /// where that is exactly one.
    Only(Members),
    /// Two months' values: their sum, the lesser, the greater, or whether either or both hold.
    Combine(Operation),
    /// The first values less the second.
    Difference,
    /// The first values less the second, but zero where that is binary noise in numbers of this unit.
    Change(Unit),
    /// The first values times the second.
    Product,
    /// Values and a mover: the moved rows' values, some steps further.
    Nudge(u8, Stride),
    /// The values before nudging, their mover, and the outcome of each nudge.
    Slope(Stride),
    /// Checks a column of the data.
    Within(Bounds),
    /// Values, a bound and maybe flags: checks the values where the flag is set.
    Bounded(Limit),
    /// Checks a target's values.
    Finite,
    /// Checks that two columns, the second of this node and converted, say the same.
    Agree(Key),

    /// The whole columns that a formula takes.
    ColumnBody(FormulaRef),
    /// `p_id`: checks it, and maps each to its row.
    Persons,
    /// A group's ids: links each row to the first of its group.
    Groups,
    /// Pointers, `p_id` and persons: links each row to the one it points to.
    Pointers,
    /// `p_id` and the links of pointers: the smallest `p_id` of all whom these connect.
    Connect,
    /// `p_id`, then `p_id` and persons of another population: links each row to the row there
    /// with the same `p_id`.
    MatchById {
        /// Whether a person may be missing there, and then links to nobody.
        may_lack: bool,
    },
    /// Links, values unless it counts, and maybe flags: the aggregate, in the row linked to.
    Reduce(Operation),
    /// Links, values, `p_id` and maybe flags: each row's rank among those with the same link.
    Rank(Order),
    /// An outer group's ids, an inner group's links and its ids: checks that none crosses.
    Nested,
    /// Values, a group's links and its ids: checks that members agree, maybe for a function.
    Uniform(Option<Key>),
    /// Flags, a group's links and its ids: checks that a pivot has one carrier in each group.
    Carriers(Key),
    /// A derivative through groups or joins. Its arguments are all that its steps read from outside.
    Derivative(DerivativeSteps),
}

/// The part of a program that a derivative computes again for each person of a family.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(super) struct DerivativeSteps {
    pub mover: Slot,
    pub slope: Slot,
    /// How many of the arguments its steps read. The others are the ids of groups, for messages.
    pub reads: usize,
    /// The links of the group whose members move together.
    pub moves_together: Option<Slot>,
    /// Whether a body between takes whole columns, and so connects everybody.
    pub connects_all: bool,
}

/// The least and the greatest value allowed, as bits.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct Bounds(u64, u64);

impl Bounds {
    pub fn new(min: f64, max: f64) -> Self {
        Self(min.to_bits(), max.to_bits())
    }

    pub fn ends(self) -> (f64, f64) {
        (f64::from_bits(self.0), f64::from_bits(self.1))
    }
}

/// One bound that a declaration sets on its node.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct Limit {
    pub is_max: bool,
    /// The parameter that the bound names.
    pub parameter: Option<Key>,
    /// Whether the values are a column of the data.
    pub is_data: bool,
    /// A column that stands in for a formula with `when` is zero where that would be false.
    pub allows_zero: bool,
}

/// How a rank sorts.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct Order {
    pub is_descending: bool,
    /// The unit of the values, which says how close two must be to tie.
    pub unit: Unit,
}

/// Among whom `only` looks for its one person, as messages name them.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct Members {
    /// The group's id, or the pointer.
    pub link: Key,
    pub is_pointer: bool,
    pub when: Option<Key>,
    /// Whether it is the `min` or `max` of days, which needs at least one person and not exactly one.
    pub takes_several: bool,
}

/// How far a derivative moves a value.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Stride {
    /// By one.
    Unit,
    /// By two to this power, or by more where the value is large.
    Power(i8),
}

/// A formula, compared by its address.
#[derive(Clone, Copy, Debug)]
pub(super) struct FormulaRef(pub &'static Declaration);

impl PartialEq for FormulaRef {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self.0, other.0)
    }
}

impl Eq for FormulaRef {}

impl Hash for FormulaRef {
    fn hash<H: Hasher>(&self, state: &mut H) {
        std::ptr::hash(self.0, state);
    }
}

/// How a step is evaluated.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Granularity {
    /// It is there from the start.
    Leaf,
    /// Block by block.
    Rows,
    /// On whole columns.
    Columns,
}

impl Op {
    pub fn granularity(&self) -> Granularity {
        use Op::*;
        match self {
            Constant(_) | Parameter(_) | Column(_) | Absent(_) | Mover(_) => Granularity::Leaf,
            Body(_) | Cast | Scale(..) | Gather | Masked | Combine(_) | Difference | Change(_)
            | Product | Nudge(..) | Slope(_) | Within(_) | Finite | Agree(_) | Choose | Only(_)
            | Bounded(_) => Granularity::Rows,
            ColumnBody(_)
            | Persons
            | Groups
            | Pointers
            | Connect
            | MatchById { .. }
            | Reduce(_)
            | Uniform(_)
            | Carriers(_)
            | Derivative(_)
            | Rank(_)
            | Nested => Granularity::Columns,
        }
    }

    /// Whether a row's result can depend on other rows of the argument at this position.
    pub fn reads_across_rows(&self, position: usize) -> bool {
        self.granularity() == Granularity::Columns || (*self == Op::Gather && position == 0)
    }
}

impl Step {
    /// Its value, if it is the same for all rows.
    pub fn constant(&self) -> Option<Constant> {
        match (&self.op, self.kind) {
            (&Op::Constant(bits), StepKind::Float) => Some(Constant::Float(f64::from_bits(bits))),
            (&Op::Constant(bits), StepKind::Whole) => Some(Constant::Whole(bits as i64)),
            (&Op::Constant(bits), _) => Some(Constant::Flag(bits != 0)),
            _ => None,
        }
    }

    /// The links that it follows, if it can do so block by block.
    pub fn links(&self) -> &[Slot] {
        match self.op {
            Op::Reduce(_) | Op::Rank(_) => &self.arguments[..1],
            Op::Gather | Op::Uniform(_) | Op::Nested => &self.arguments[1..2],
            Op::Connect => &self.arguments[1..],
            _ => &[],
        }
    }

    /// Whether it is a constant or a parameter, and so belongs to no population.
    pub fn is_shared(&self) -> bool {
        matches!(self.op, Op::Constant(_) | Op::Parameter(_))
    }
}

impl Program<'_> {
    /// The same program, borrowing its model for as long as the caller does.
    pub fn of(self, model: &Model) -> Program<'_> {
        Program { model, steps: self.steps, parameters: self.parameters }
    }

    /// The name of the node that a step is about.
    pub fn name(&self, slot: Slot) -> String {
        self.model.name(self.steps[slot].about)
    }

    /// What a gather gives those who link to nobody.
    pub fn default_of(&self, gather: &Step) -> Option<Constant> {
        self.steps[*gather.arguments.get(2)?].constant()
    }

    /// The step whose values this one copies, or else this one.
    pub fn uncopied(&self, slot: Slot) -> &Step {
        let step = &self.steps[slot];
        match step.op {
            Op::Cast if self.steps[step.arguments[0]].kind == step.kind => {
                self.uncopied(step.arguments[0])
            }
            _ => step,
        }
    }

    /// For each step, whether it is among these.
    pub fn flags(&self, slots: &[Slot]) -> Vec<bool> {
        let mut flags = vec![false; self.steps.len()];
        slots.iter().for_each(|&slot| flags[slot] = true);
        flags
    }

    /// The steps that the roots need, in order. What a `leaf` needs is left out.
    pub fn needed_by(&self, roots: &[Slot], is_leaf: impl Fn(Slot) -> bool) -> Vec<Slot> {
        let mut needed = vec![false; roots.iter().max().map_or(0, |last| last + 1)];
        roots.iter().for_each(|&root| needed[root] = true);
        for slot in (0..needed.len()).rev() {
            if needed[slot] && !is_leaf(slot) {
                self.steps[slot].arguments.iter().for_each(|&argument| needed[argument] = true);
            }
        }
        (0..needed.len()).filter(|&slot| needed[slot]).collect()
    }
}

impl From<ValueType> for StepKind {
    fn from(value_type: ValueType) -> Self {
        match value_type {
            ValueType::Float => Self::Float,
            ValueType::Whole | ValueType::Category(_) | ValueType::Date => Self::Whole,
            ValueType::Flag => Self::Flag,
        }
    }
}

impl From<TakenAs> for StepKind {
    fn from(taken_as: TakenAs) -> Self {
        match taken_as {
            TakenAs::Float => Self::Float,
            TakenAs::Whole => Self::Whole,
            TakenAs::Flag => Self::Flag,
            TakenAs::Table => Self::Other,
        }
    }
}

/// A constant as an argument of one row.
pub(super) fn one_row(constant: &Constant) -> Argument<'_> {
    match constant {
        Constant::Float(value) => Argument::Floats(std::slice::from_ref(value)),
        Constant::Whole(value) => Argument::Wholes(std::slice::from_ref(value)),
        Constant::Flag(value) => Argument::Flags(std::slice::from_ref(value)),
    }
}
