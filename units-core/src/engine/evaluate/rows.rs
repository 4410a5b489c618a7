//! The steps that are computed block by block.

use super::{Problem, bounds, only, slope, values::Values};
use crate::{
    engine::machine::catch::catch,
    engine::{
        machine::parallel::{first, widest},
        program::{Op, Program, Step, one_row},
    },
    model::{
        call::{Argument, Kernel, Output},
        declaration::{Body, Constant, Operation},
    },
    parameters::is_whole,
};

/// The first row of a block that fails, and why.
pub(super) type RowFault = (usize, Problem);

/// Two columns in different periods may differ by what 32-bit floats lose.
const AGREEMENT: f64 = 1e-6;

/// The value of a step whose arguments are all constant, unless it fails.
pub(in crate::engine) fn fold(program: &Program<'_>, step: &Step) -> Option<Constant> {
    let constants: Vec<_> = step.arguments.iter().map(|&it| program.steps[it].constant()).collect();
    let arguments = step.arguments.iter().zip(&constants).map(|(&slot, constant)| {
        match (constant, &program.steps[slot].op) {
            (Some(constant), _) => Some(one_row(constant)),
            (_, Op::Parameter(position)) => Some(Argument::Table(&program.parameters[*position])),
            _ => None,
        }
    });
    let arguments: Vec<_> = arguments.collect::<Option<_>>()?;
    let mut value = Values::zeros(step.kind, 1);
    if let Op::Body(compiled) = step.op
        && let Some(Body::Rows(kernel)) = compiled.0.formula().map(|formula| formula.body)
    {
        body(kernel, &arguments, value.output()).ok()?;
    } else {
        built_in(program, step, &arguments, value.output()).ok()?;
    }
    value.get(0)
}

/// Runs a body for the output's rows, and tells whether all results are finite.
#[inline(always)]
pub(super) fn body(
    kernel: Kernel,
    arguments: &[Argument<'_>],
    mut output: Output<'_>,
) -> Result<bool, RowFault> {
    match catch(|| kernel(arguments, output.reborrow())) {
        Ok(false) => Ok(true),
        outcome => first_fault(kernel, arguments, output, outcome.err()).map_or(Ok(false), Err),
    }
}

/// Looks closer at a block that has panicked, or that has a result which is not finite.
#[cold]
fn first_fault(
    kernel: Kernel,
    arguments: &[Argument<'_>],
    mut output: Output<'_>,
    panic: Option<String>,
) -> Option<RowFault> {
    let nan = |output: &Output<'_>, rows| match output {
        Output::Floats(values) => first(&values[..rows], f64::is_nan),
        _ => None,
    };
    let rows = output.len();
    let panic = panic.map(|cause| {
        let again = |row| {
            let arguments: Vec<_> = arguments.iter().map(|it| it.rows(row..row + 1)).collect();
            Some((row, catch(|| kernel(&arguments, output.rows(row..row + 1))).err()?))
        };
        (0..rows).find_map(again).unwrap_or((0, cause))
    });
    let computed = panic.as_ref().map_or(rows, |panic| panic.0);
    nan(&output, computed)
        .map(|row| (row, not_a_number()))
        .or(panic.map(|(row, cause)| (row, cause.into())))
}

pub(super) fn not_a_number() -> Problem {
    Problem::new("the result is not a number (NaN), as after 0 / 0")
        .cure("give that case a branch of its own")
}

#[inline(always)]
fn each<A: Copy, R>(output: &mut [R], values: &[A], rule: impl Fn(A) -> R) {
    output.iter_mut().zip(values).for_each(|(result, &value)| *result = rule(value));
}

#[inline(always)]
fn each_pair<A: Copy, B: Copy, R>(output: &mut [R], a: &[A], b: &[B], rule: impl Fn(A, B) -> R) {
    output.iter_mut().zip(a.iter().zip(b)).for_each(|(result, (&a, &b))| *result = rule(a, b));
}

/// Fails in the first row whose value passes a test.
#[inline(always)]
fn refuse<T: Copy>(
    values: &[T],
    test: impl Fn(T) -> bool,
    cause: impl Fn(T) -> String,
) -> Result<(), RowFault> {
    first(values, test).map_or(Ok(()), |row| Err((row, cause(values[row]).into())))
}

/// Computes a step that is no body. The output and each argument have the same rows.
pub(super) fn built_in(
    program: &Program<'_>,
    step: &Step,
    arguments: &[Argument<'_>],
    output: Output<'_>,
) -> Result<(), RowFault> {
    widest(
        #[inline(always)]
        || operate(program, step, arguments, output),
    )
}

#[inline(always)]
fn operate(
    program: &Program<'_>,
    step: &Step,
    arguments: &[Argument<'_>],
    output: Output<'_>,
) -> Result<(), RowFault> {
    use Argument::{Flags, Floats, Wholes};
    match (&step.op, arguments, output) {
        (Op::Cast, [Wholes(values)], Output::Floats(output)) => {
            each(output, values, |it| it as f64)
        }
        (Op::Cast, [Wholes(values)], Output::Flags(output)) => each(output, values, |it| it != 0),
        (Op::Cast, [Flags(values)], Output::Floats(output)) => each(output, values, f64::from),
        (Op::Cast, [Flags(values)], Output::Wholes(output)) => each(output, values, i64::from),
        (Op::Cast, [Floats(values)], Output::Wholes(output)) => {
            let cause = |it| format!("it comes to {it}, but the model takes it as a whole number");
            refuse(values, |it| !is_whole(it), cause)?;
            each(output, values, |it| it as i64);
        }
        (Op::Cast, &[values], output) => output.copy_from(values),
        (&Op::Scale(times, by), [Floats(values)], Output::Floats(output)) => {
            match (f64::from(times), f64::from(by)) {
                (times, 1.0) => each(output, values, |it| it * times),
                (times, by) => each(output, values, |it| it * times / by),
            }
        }
        (Op::Masked, [Floats(values), Flags(flags)], Output::Floats(output)) => {
            each_pair(output, values, flags, |value, flag| if flag { value } else { 0.0 });
        }
        (Op::Masked, [Wholes(values), Flags(flags)], Output::Wholes(output)) => {
            each_pair(output, values, flags, |value, flag| if flag { value } else { 0 });
        }
        (Op::Choose, [Flags(flags), Wholes(own), Wholes(other)], Output::Wholes(output)) => {
            only::choose(flags.iter().copied(), own, other, output);
        }
        (Op::Choose, [Flags(flags), Flags(own), Flags(other)], Output::Flags(output)) => {
            only::choose(flags.iter().copied(), own, other, output);
        }
        (&Op::Only(members), _, output) => only::only(program, members, arguments, output)?,
        (&Op::Bounded(limit), _, _) => bounds::check_limit(program, step, limit, arguments)?,
        (&Op::Combine(operation), &[a, b], output) => combine(operation, a, b, output)?,
        (Op::Difference, [Floats(a), Floats(b)], Output::Floats(output)) => {
            each_pair(output, a, b, |a, b| a - b);
            refuse(output, f64::is_nan, |_| "it is infinite, and so has no change".to_owned())?;
        }
        (&Op::Change(unit), [Floats(a), Floats(b)], Output::Floats(output)) => {
            let tolerance = crate::vocabulary::tolerance::Tolerance::of(unit);
            each_pair(output, a, b, |a, b| {
                let (low, high) = tolerance.between(a, b);
                if (low <= a) & (a <= high) { 0.0 } else { a - b }
            });
        }
        (Op::Product, [Floats(a), Floats(b)], Output::Floats(output)) => {
            each_pair(output, a, b, |a, b| a * b);
        }
        (Op::Difference, [Wholes(a), Wholes(b)], Output::Wholes(output)) => {
            if let Some(row) = a.iter().zip(*b).position(|(a, &b)| a.checked_sub(b).is_none()) {
                return Err((row, "its change is too large for an `i64`".to_owned().into()));
            }
            each_pair(output, a, b, |a, b| a - b);
        }
        (&Op::Nudge(count, stride), [Floats(values), Flags(moved)], Output::Floats(output)) => {
            let further = |value| value + f64::from(count) * slope::stride(stride, value);
            each_pair(output, values, moved, |it, moved| if moved { further(it) } else { it });
        }
        (&Op::Nudge(count, _), [Wholes(values), Flags(moved)], Output::Wholes(output)) => {
            each_pair(output, values, moved, |it, moved| {
                it.saturating_add(i64::from(count * u8::from(moved)))
            });
        }
        (Op::Slope(_), [_, _, Floats(start), Floats(next)], Output::Floats(output)) => {
            each_pair(output, next, start, |next, start| next - start);
            refuse(output, f64::is_nan, |_| NO_SLOPE.to_owned())?;
        }
        (
            &Op::Slope(stride),
            [Floats(at), _, Floats(a), Floats(b), Floats(c)],
            Output::Floats(output),
        ) => {
            for (row, result) in output.iter_mut().enumerate() {
                *result = slope::through(stride, at[row], [a[row], b[row], c[row]]);
            }
            refuse(output, f64::is_nan, |_| NO_SLOPE.to_owned())?;
        }
        (&Op::Within(bounds), &[values], _) => bounds::check(program, step, bounds, values)?,
        (Op::Finite, [Floats(values)], _) => refuse(
            values,
            |it| !it.is_finite(),
            |it| {
                format!(
                    "the result is {it}, as after a division by zero, and a target must be finite"
                )
            },
        )?,
        (Op::Agree(other), [Floats(own), Floats(converted), Floats(stated)], _) => {
            let differs = |(a, b): (&f64, &f64)| (a - b).abs() > AGREEMENT * a.abs().min(b.abs());
            if let Some(row) = own.iter().zip(*converted).position(differs) {
                let (own, converted, stated) = (own[row], converted[row], stated[row]);
                let other = program.model.name(*other);
                let cause =
                    format!("it is {own}, but `{other}` is {stated}, which comes to {converted}");
                return Err((row, Problem::new(cause).cure("keep one of the two columns")));
            }
        }
        (op, ..) => unreachable!("the plan gives {op:?} arguments of its own types"),
    }
    Ok(())
}

#[inline(always)]
fn combine(
    operation: Operation,
    a: Argument<'_>,
    b: Argument<'_>,
    output: Output<'_>,
) -> Result<(), RowFault> {
    use {Argument::*, Operation::*};
    match (operation, a, b, output) {
        (Sum, Floats(a), Floats(b), Output::Floats(output)) => {
            each_pair(output, a, b, |a, b| a + b);
            refuse(output, f64::is_nan, |_| {
                "its months are infinite in both directions".to_owned()
            })?;
        }
        (Min, Floats(a), Floats(b), Output::Floats(output)) => each_pair(output, a, b, f64::min),
        (Max, Floats(a), Floats(b), Output::Floats(output)) => each_pair(output, a, b, f64::max),
        (Min, Wholes(a), Wholes(b), Output::Wholes(output)) => each_pair(output, a, b, i64::min),
        (Max, Wholes(a), Wholes(b), Output::Wholes(output)) => each_pair(output, a, b, i64::max),
        (Any, Flags(a), Flags(b), Output::Flags(output)) => each_pair(output, a, b, |a, b| a | b),
        (All, Flags(a), Flags(b), Output::Flags(output)) => each_pair(output, a, b, |a, b| a & b),
        _ => unreachable!("the plan gives {operation:?} values of its own type"),
    }
    Ok(())
}

const NO_SLOPE: &str = "it is infinite, or what it is derived by is, so it has no derivative";
