//! What every operator in a body becomes.

use super::evidence::{Evidence, ProofOf};

/// An operation on a tuple of operands. It has an output even where its evidence has failed.
pub trait Operation<Operands> {
    type Output;
    type Evidence: Evidence;

    fn perform(operands: Operands) -> Self::Output;
}

/// Performs an operation whose check has passed, outside the turns of a checked body.
#[inline(always)]
pub fn apply<Op: Operation<Operands>, Operands>(
    operands: Operands,
    _: ProofOf<Op::Evidence>,
) -> Op::Output {
    Op::perform(operands)
}

/// Performs an operation whose check is made elsewhere, or waived.
#[inline(always)]
pub fn infer<Op: Operation<Operands>, Operands>(operands: Operands) -> Op::Output {
    Op::perform(operands)
}
