//! The last step of `only`, which checks that the value is that of exactly one person.

use super::{Problem, rows::RowFault};
use crate::{
    engine::{
        machine::parallel::first,
        program::{Members, Program},
    },
    model::call::{Argument, Output},
};

/// The arguments are the number of members who take part, their value, the id that names them in
/// messages, and maybe a default.
#[inline(always)]
pub(super) fn only(
    program: &Program<'_>,
    members: Members,
    arguments: &[Argument<'_>],
    output: Output<'_>,
) -> Result<(), RowFault> {
    use Argument::{Flags, Floats, Wholes};
    let [Wholes(counts), values, Wholes(ids), ref default @ ..] = *arguments else {
        unreachable!("the plan gives `only` its counts and ids");
    };
    let least = i64::from(default.is_empty());
    let most = if members.takes_several { i64::MAX } else { 1 };
    if let Some(row) = first(counts, |count| (count < least) | (count > most)) {
        return Err((row, cause(program, members, counts[row], ids[row])));
    }
    let is_found = counts.iter().map(|&count| count > 0);
    match (values, *default.first().unwrap_or(&values), output) {
        (Floats(own), Floats(other), Output::Floats(it)) => choose(is_found, own, other, it),
        (Wholes(own), Wholes(other), Output::Wholes(it)) => choose(is_found, own, other, it),
        (Flags(own), Flags(other), Output::Flags(it)) => choose(is_found, own, other, it),
        _ => unreachable!("a default has the type of its node"),
    }
    Ok(())
}

/// Takes `own` where the flag is set, and `other` elsewhere.
#[inline(always)]
pub(super) fn choose<T: Copy>(
    flags: impl Iterator<Item = bool>,
    own: &[T],
    other: &[T],
    output: &mut [T],
) {
    for ((result, flag), (&own, &other)) in output.iter_mut().zip(flags).zip(own.iter().zip(other))
    {
        *result = std::hint::select_unpredictable(flag, own, other);
    }
}

#[cold]
fn cause(program: &Program<'_>, members: Members, count: i64, id: i64) -> Problem {
    let model = program.model;
    let link = model.name(members.link);
    let with = members.when.map_or(String::new(), |it| format!(" with `{}`", model.name(it)));
    let (how_many, cure) = match count {
        0 => ("no".to_owned(), "give it a `default`"),
        _ => (count.to_string(), "narrow the condition"),
    };
    let found = if members.is_pointer {
        format!("{how_many} persons{with} have {{id}} as their `{link}`")
    } else {
        format!("the group with `{link}` {{id}} has {how_many} members{with}")
    };
    let needs = if members.takes_several {
        "needs the day of at least"
    } else {
        "takes the value of exactly"
    };
    let problem = Problem::new(format!("it {needs} one, but {found}"));
    problem.id(id).cure(format!("correct the data, or {cure}"))
}
