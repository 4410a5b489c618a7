//! From the body that an author wrote to one that rustc checks for units.
//!
//! 1. `macros` opens the few macros that a body may use, and `guard` refuses what cannot be checked
//!    and the common `slips`.
//! 2. `factors` finds literals that repeat a conversion, `options` gives a type to each `None`
//!    that a variable starts as, and `vectors` to each `Vec` that grows.
//! 3. `sugar` reduces the body to a few `forms`, with `shorthands`, `annotations`, `patterns` and
//!    `closures`.
//! 4. `rewrite` turns the `operations`, `branches`, `calls` and `variables` into calls of
//!    `units_core`'s checked operations.

mod annotations;
mod branches;
pub mod calls;
mod closures;
pub mod exits;
mod factors;
mod forms;
mod guard;
mod macros;
pub mod methods;
pub mod operations;
pub mod opted_out;
mod options;
mod patterns;
mod powers;
mod rewrite;
mod shorthands;
mod slips;
mod sugar;
mod tables;
pub mod variables;
mod vectors;

use proc_macro2::{Span, TokenStream};
use quote::{ToTokens, quote};
use syn::{Block, Result, parse_quote};

pub use guard::BoundNames;
pub use macros::open as open_macros;
pub use rewrite::Owner;

use self::rewrite::Rewriter;
use crate::helper::Sites;
use crate::parse::argument::Argument;
use crate::registry::Registry;
use crate::syntax::line_of;

/// A use of `unsafe_unit`, `with_unit` or the like, where the author states what rustc cannot check.
#[derive(PartialEq)]
pub struct Waiver {
    spelling: &'static str,
    line: u32,
}

impl Waiver {
    pub fn new(spelling: &'static str, span: Span) -> Self {
        Self { spelling, line: line_of(span) }
    }
}

impl ToTokens for Waiver {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        let Self { spelling, line } = self;
        let is_opt_out = !matches!(*spelling, "with_unit" | "without_unit" | "without_level");
        tokens.extend(
            quote!(__u::Waiver { spelling: #spelling, is_opt_out: #is_opt_out, line: #line }),
        );
    }
}

/// The statements of a checked function, and its waivers.
pub fn checked(
    block: &Block,
    arguments: &[Argument],
    registry: &Registry,
    owner: Owner<'_>,
) -> Result<(TokenStream, Vec<Waiver>)> {
    let (block, waivers) = reduced(block, arguments, Some(registry))?;
    Ok((Rewriter::new(registry, owner).function(block)?, waivers))
}

/// A body in the few forms that later stages know, and its waivers. A helper passes no registry,
/// since its arguments are no nodes.
pub fn reduced(
    block: &Block,
    arguments: &[Argument],
    registry: Option<&Registry>,
) -> Result<(Block, Vec<Waiver>)> {
    let mut block = block.clone();
    macros::open(&mut block)?;
    let waivers = guard::check(&block, arguments)?;
    for Argument { name, .. } in arguments.iter().filter(|argument| argument.is_mutable) {
        block.stmts.insert(0, parse_quote!(let mut #name = #name;));
    }
    tables::mark_methods(&mut block, arguments);
    factors::watch(&mut block, arguments, registry);
    options::give_types(&mut block, arguments);
    if registry.is_some() {
        vectors::mark_pushes(&mut block, arguments);
    }
    powers::mark_constants(&mut block);
    sugar::reduce(&mut block);
    Ok((block, waivers))
}

/// The statements of a `#[unit_function]`, from its reduced body.
pub fn of_helper(block: Block, registry: &Registry, sites: &Sites) -> Result<TokenStream> {
    Rewriter::new(registry, Owner::Helper(sites)).function(block)
}

/// The lints that a rewritten body would set off. It bears the author's spans, so rustc does not
/// silence them by itself. Clippy's are left out of other builds, which would spend time on them.
pub fn allowed_lints() -> &'static str {
    if !crate::compiler::is_clippy() {
        return "#[allow(non_snake_case)]";
    }
    "#[allow(non_snake_case, clippy::too_many_arguments, clippy::type_complexity, \
     clippy::blocks_in_conditions, clippy::unit_arg, clippy::let_and_return, \
     clippy::redundant_locals, clippy::needless_range_loop, clippy::manual_map, \
     clippy::manual_unwrap_or, clippy::pedantic, clippy::nursery)]"
}
