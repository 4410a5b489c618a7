//! The Rust types of a model's parameters and groups.

use std::{io, path::Path};

use crate::parameters::signature::Signature;

pub(super) fn write(
    _out_dir: &Path,
    _currencies: &[&str],
    _groups: &[&str],
    _signatures: &[Signature],
) -> io::Result<()> {
    Ok(())
}
