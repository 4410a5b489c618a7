//! Stands in until the engine has these methods.
#![allow(dead_code)]

use std::borrow::Cow;

use crate::{Error, Model, Run, parameters::Catalog};

pub(super) trait Pending<T> {
    fn catalog(self) -> T
    where
        Self: Sized,
    {
        todo!()
    }
}
impl<'a> Pending<&'a Catalog> for &'a Model {}
impl<'a> Pending<Result<Cow<'a, Catalog>, Error>> for &'a Run<'_> {}
