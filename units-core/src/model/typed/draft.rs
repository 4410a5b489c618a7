//! How generated code spells a [`Declaration`]: a chain of calls that leaves the defaults out.
//!
//! A constant would need no code at run time, but rustc takes longer over it after every edit.

use std::any::TypeId;
use std::panic::Location;

use super::declared_type::DeclaredType;
use super::demands::{Demand, Outcome};
use super::node::{Node, NodeType, Shape};
use super::prelude_use::Touch;
use crate::model::call::{Argument, ColumnKernel, Kernel, Output};
use crate::model::declaration::*;
use crate::model::kernel::rows::{RowBody, rows};
use crate::quantity::check_result::ProofOf;
use crate::quantity::flow::Slot;
use crate::quantity::levels::Level;
use crate::quantity::logic::Bool;
use crate::quantity::units::value_of;
use crate::vocabulary::{self, Date};

/// An unfinished declaration. The method that adds its rule also submits it to the model.
#[must_use]
pub struct Draft(Box<Parts>);

struct Parts {
    /// Its rule is a placeholder.
    declaration: Declaration,
    from: Option<Date>,
    to: Option<Date>,
    implements: Option<NodeRef>,
    is_exception: bool,
    otherwise: Option<fn() -> Constant>,
    reform: Option<&'static str>,
    when: Option<NodeRef>,
    arguments: Vec<Dependency>,
    waivers: &'static [Waiver],
}

/// Starts the declaration of the node `N`. The call's place is that of the node's name.
///
/// What is generic over a node is inlined. Otherwise rustc would put the copies for all nodes into
/// one unit of code, and compile it again whenever a node or an argument is added.
#[track_caller]
#[inline(always)]
pub fn declare<N: Node>(module: &'static str, name: &'static str) -> Draft {
    declare_alternative::<N::Shape>(module, name).identified(const { TypeId::of::<N>() })
}

/// Starts the declaration of a formula with `implements`, which is no node itself.
#[track_caller]
pub fn declare_alternative<S: Shape>(module: &'static str, name: &'static str) -> Draft {
    Draft::new(module, name, const { value_of::<S::Unit>() }, S::Level::VALUE, S::Type::TYPE)
}

macro_rules! arguments {
    ($($method:ident: $taken_as:ident,)*) => {$(
        /// Adds an argument that meets the demands.
        #[inline(always)]
        pub fn $method<N: Node, D: Demand<N>>(
            self,
            name: &'static str,
            _: Slot<(N, D)>,
            _: ProofOf<Outcome<N, D>>,
        ) -> Self {
            self.argument(name, &N::REF, TakenAs::$taken_as)
        }
    )*};
}

impl Draft {
    #[track_caller]
    fn new(
        module: &'static str,
        name: &'static str,
        unit: vocabulary::Unit,
        level: vocabulary::Level<&'static str>,
        value_type: ValueType,
    ) -> Self {
        let place = Location::caller();
        let declaration = Declaration {
            id: None,
            module,
            name,
            description: "",
            reference: None,
            file: place.file(),
            line: place.line(),
            known_groups: "",
            calendar: vocabulary::Calendar::STANDARD,
            unit,
            level,
            is_count: false,
            value_type,
            rule: Rule::Input(Input { default: None, min: None, max: None }),
            usage: Usage::Node,
            bounds: [None; 2],
        };
        Self(Box::new(Parts {
            declaration,
            from: None,
            to: None,
            implements: None,
            is_exception: false,
            otherwise: None,
            reform: None,
            when: None,
            arguments: Vec::new(),
            waivers: &[],
        }))
    }

    fn identified(mut self, id: TypeId) -> Self {
        self.0.declaration.id = Some(id);
        self
    }

    pub fn description(mut self, text: &'static str) -> Self {
        self.0.declaration.description = text;
        self
    }

    pub fn reference(mut self, text: &'static str) -> Self {
        self.0.declaration.reference = Some(text);
        self
    }

    pub fn known_groups(mut self, groups: &'static str) -> Self {
        self.0.declaration.known_groups = groups;
        self
    }

    pub fn calendar(mut self, parts: [u64; 4]) -> Self {
        self.0.declaration.calendar = vocabulary::Calendar::from_parts(parts);
        self
    }

    pub fn value_type(mut self, category: ValueType) -> Self {
        self.0.declaration.value_type = category;
        self
    }

    pub fn count(mut self) -> Self {
        self.0.declaration.is_count = true;
        self
    }

    pub fn usage(mut self, usage: Usage) -> Self {
        self.0.declaration.usage = usage;
        self
    }

    pub fn min(mut self, bound: Bound) -> Self {
        self.0.declaration.bounds[0] = Some(bound);
        self
    }

    pub fn max(mut self, bound: Bound) -> Self {
        self.0.declaration.bounds[1] = Some(bound);
        self
    }

    pub fn from(mut self, year: u16, month: u8, day: u8) -> Self {
        self.0.from = Date::new(year, month, day);
        self
    }

    pub fn to(mut self, year: u16, month: u8, day: u8) -> Self {
        self.0.to = Date::new(year, month, day);
        self
    }

    pub fn implements(mut self, node: NodeRef) -> Self {
        self.0.implements = Some(node);
        self
    }

    pub fn exception(mut self) -> Self {
        self.0.is_exception = true;
        self
    }

    pub fn otherwise(mut self, value: fn() -> Constant) -> Self {
        self.0.otherwise = Some(value);
        self
    }

    pub fn reform(mut self, name: &'static str) -> Self {
        self.0.reform = Some(name);
        self
    }

    pub fn when(mut self, condition: NodeRef) -> Self {
        self.0.when = Some(condition);
        self
    }

    pub fn waivers(mut self, waivers: &'static [Waiver]) -> Self {
        self.0.waivers = waivers;
        self
    }

    arguments! {
        float: Float,
        whole: Whole,
        flag: Flag,
        table: Table,
    }

    /// Adds a node that a condition names, in the type that the node has.
    pub fn operand<N: Node, D: Demand<N>>(
        self,
        name: &'static str,
        _: Slot<(N, D)>,
        _: ProofOf<Outcome<N, D>>,
    ) -> Self {
        let taken_as = match NodeType::<N>::TYPE {
            _ if <NodeType<N> as DeclaredType>::IsTable::VALUE => TakenAs::Table,
            ValueType::Float => TakenAs::Float,
            ValueType::Flag => TakenAs::Flag,
            _ => TakenAs::Whole,
        };
        self.argument(name, &N::REF, taken_as)
    }

    fn argument(mut self, name: &'static str, &node: &NodeRef, taken_as: TakenAs) -> Self {
        self.0.arguments.push(Dependency { name, node, taken_as, views: &[] });
        self
    }

    /// Says whether the last argument, whose type is written `List`, is a list or a category.
    pub fn list<T: super::list::ListOrCategory>(mut self, _: std::marker::PhantomData<T>) -> Self {
        if let Some(argument) = self.0.arguments.last_mut() {
            argument.taken_as = T::TAKEN_AS;
        }
        self
    }

    /// Gives the last argument its attributes.
    pub fn views(mut self, views: &'static [View]) -> Self {
        if let Some(argument) = self.0.arguments.last_mut() {
            argument.views = views;
        }
        self
    }

    pub fn rows(self, kernel: Kernel) -> Touch {
        self.formula(Body::Rows(kernel))
    }

    pub fn columns(self, kernel: ColumnKernel) -> Touch {
        self.formula(Body::Columns(kernel))
    }

    pub fn group_ids(self, kernel: ColumnKernel, from: IdsFrom) -> Touch {
        self.formula(Body::GroupIds(kernel, from))
    }

    fn formula(self, body: Body) -> Touch {
        let Parts {
            declaration,
            from,
            to,
            implements,
            is_exception,
            otherwise,
            reform,
            when,
            arguments,
            waivers,
        } = *self.0;
        let arguments = arguments.leak();
        let formula = Formula {
            from,
            to,
            implements,
            is_exception,
            otherwise,
            reform,
            when,
            arguments,
            body,
            waivers,
        };
        Declaration { rule: Rule::Formula(formula), ..declaration }.submit();
        Touch
    }

    /// For a node without a body.
    pub fn rule(self, rule: Rule) -> Touch {
        Declaration { rule, ..self.0.declaration }.submit();
        Touch
    }
}

// As methods, these spare each kernel a path and a const argument, which is an item to rustc.
impl Output<'_> {
    /// Runs a body for every row.
    #[inline(always)]
    pub fn fill<'a, B: RowBody<'a, A>, A>(self, arguments: &[Argument<'a>], body: B) -> bool {
        rows::<false, B, A>(body, arguments, self)
    }

    /// Runs a body for the rows in which the last argument holds.
    #[inline(always)]
    pub fn fill_when<'a, B: RowBody<'a, A>, A>(self, arguments: &[Argument<'a>], body: B) -> bool {
        rows::<true, B, A>(body, arguments, self)
    }
}
