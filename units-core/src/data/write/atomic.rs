//! Replaces a file whole or not at all.

use std::fs::{self, File};
use std::io;
use std::path::{Path, PathBuf};
use std::sync::{Mutex, PoisonError};

use tempfile::TempPath;

use crate::data::DataError;

/// The new files that have not taken their places yet.
static PARTIAL: Mutex<Vec<PathBuf>> = Mutex::new(Vec::new());

/// Removes the unfinished files, for a program that is about to end without unwinding.
#[cfg(all(feature = "cli-csv", unix))]
pub(crate) fn remove_partial_files() {
    if let Ok(paths) = PARTIAL.try_lock() {
        paths.iter().for_each(|path| drop(fs::remove_file(path)));
    }
}

/// A new file beside a path, which takes its place when it is committed.
///
/// An old file passes on its owner, group and permissions, and a link keeps pointing where it did.
pub(super) struct AtomicFile {
    name: String,
    /// The new file and its place. A pipe or a device is written directly, and has neither.
    replacement: Option<(TempPath, PathBuf)>,
}

impl AtomicFile {
    /// Also gives the file to write to.
    pub(super) fn create(path: &Path) -> Result<(Self, File), DataError> {
        let mut atomic = Self { name: path.display().to_string(), replacement: None };
        let (file, replacement) = open(path).map_err(|error| atomic.blame(error))?;
        let mut partial = PARTIAL.lock().unwrap_or_else(PoisonError::into_inner);
        partial.extend(replacement.as_ref().map(|it| it.0.to_path_buf()));
        atomic.replacement = replacement;
        Ok((atomic, file))
    }

    pub(super) fn partial_path(&self) -> Option<&Path> {
        self.replacement.as_ref().map(|replacement| &*replacement.0)
    }

    pub(super) fn blame(&self, error: io::Error) -> DataError {
        DataError::writing(error).in_file(&self.name)
    }

    pub(super) fn commit(mut self) -> Result<(), DataError> {
        let Some((new, path)) = self.take_replacement() else { return Ok(()) };
        new.persist(path).map_err(|failure| self.blame(failure.error))
    }

    fn take_replacement(&mut self) -> Option<(TempPath, PathBuf)> {
        let (new, path) = self.replacement.take()?;
        PARTIAL.lock().unwrap_or_else(PoisonError::into_inner).retain(|other| *other != *new);
        Some((new, path))
    }
}

impl Drop for AtomicFile {
    fn drop(&mut self) {
        self.take_replacement();
    }
}

/// Lets `write` fill a new file, which then takes the place of `path`.
#[cfg(any(feature = "analysis", test))]
pub(crate) fn write_atomically(
    path: &Path,
    write: impl FnOnce(&mut File) -> io::Result<()>,
) -> Result<(), DataError> {
    let (atomic, mut file) = AtomicFile::create(path)?;
    write(&mut file).map_err(|error| atomic.blame(error))?;
    drop(file);
    atomic.commit()
}

/// Fails as writing to `path` would, before the work is done. It leaves nothing behind.
#[cfg(feature = "cli-csv")]
pub(crate) fn check_writable(path: &Path) -> Result<(), DataError> {
    // Whoever reads from a pipe would take its closing for the end.
    let is_stream = path.metadata().is_ok_and(|it| !it.is_file() && !it.is_dir());
    if is_stream { Ok(()) } else { AtomicFile::create(path).map(drop) }
}

/// Where a chain of links ends, whether or not a file is there yet.
fn target(path: &Path) -> PathBuf {
    let follow = |link: &PathBuf| Some(link.parent()?.join(fs::read_link(link).ok()?));
    let chain = std::iter::successors(Some(path.to_owned()), follow);
    chain.take(40).last().unwrap_or_default()
}

fn open(path: &Path) -> io::Result<(File, Option<(TempPath, PathBuf)>)> {
    // Opening an old file shows whether it may be written, which renaming would not ask.
    let old = match File::options().write(true).open(path) {
        Ok(old) if !old.metadata()?.is_file() => return Ok((old, None)),
        Ok(old) => Some(old.metadata()?),
        Err(error) if error.kind() == io::ErrorKind::NotFound => None,
        Err(error) => return Err(error),
    };
    // Only now, since a link like `/dev/stdout` can be opened but names no path.
    let path = target(path);
    let folder = path.parent().filter(|folder| !folder.as_os_str().is_empty());
    let folder = folder.unwrap_or(Path::new("."));
    if !folder.is_dir() {
        let message = format!("there is no folder `{}`; create it first", folder.display());
        return Err(io::Error::new(io::ErrorKind::NotFound, message));
    }
    // Made like any other file, since a temporary one would be for its owner alone.
    let new = tempfile::Builder::new()
        .suffix(".partial")
        .make_in(folder, |path| File::create_new(path))
        .map_err(|error| {
            let message = format!("no new file can be made in `{}`: {error}", folder.display());
            io::Error::new(error.kind(), message)
        })?;
    if let Some(old) = old {
        let permissions = inherit_owner(new.as_file(), &old)?;
        // A network drive may give all files the same permissions, and refuse to set any.
        if permissions != new.as_file().metadata()?.permissions() {
            new.as_file().set_permissions(permissions)?;
        }
    }
    let (file, new) = new.into_parts();
    Ok((file, Some((new, path))))
}

/// Gives a new file the owner and the group of an old one, as far as the system allows, and tells
/// the permissions that it should have.
#[cfg(unix)]
fn inherit_owner(new: &File, old: &fs::Metadata) -> io::Result<fs::Permissions> {
    use std::os::unix::fs::{MetadataExt, PermissionsExt, fchown};

    // Only an administrator may give a file away, but any member may give it to their group.
    let _ = fchown(new, Some(old.uid()), Some(old.gid()))
        .or_else(|_| fchown(new, None, Some(old.gid())));
    if new.metadata()?.gid() == old.gid() {
        return Ok(old.permissions());
    }
    // What the old group was allowed must not pass to another one.
    Ok(fs::Permissions::from_mode(old.mode() & !0o070 | (old.mode() & 0o007) << 3))
}

#[cfg(not(unix))]
fn inherit_owner(_: &File, old: &fs::Metadata) -> io::Result<fs::Permissions> {
    Ok(old.permissions())
}

#[cfg(test)]
mod tests {
    use std::io::Write;

    use super::*;

    #[test]
    fn a_failure_leaves_the_old_file_and_nothing_else() {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("out.csv");
        fs::write(&path, "old").unwrap();
        let error = write_atomically(&path, |file| {
            file.write_all(b"half")?;
            Err(io::ErrorKind::StorageFull.into())
        });
        assert_eq!(error.unwrap_err().io_kind(), Some(io::ErrorKind::StorageFull));
        assert_eq!(fs::read_to_string(&path).unwrap(), "old");
        assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 1);
    }

    #[cfg(unix)]
    #[test]
    fn permissions_group_and_links_are_kept() {
        use std::os::unix::fs::{MetadataExt, PermissionsExt, chown, symlink};

        let folder = tempfile::tempdir().unwrap();
        let [plain, new, link] = ["plain", "new", "link"].map(|name| folder.path().join(name));
        let mode = |path| fs::metadata(path).unwrap().permissions().mode() & 0o777;
        fs::write(&plain, "").unwrap();
        write_atomically(&new, |file| file.write_all(b"1")).unwrap();
        assert_eq!(mode(&new), mode(&plain));

        fs::set_permissions(&new, fs::Permissions::from_mode(0o640)).unwrap();
        // This takes an administrator. For anybody else the group stays the usual one.
        let _ = chown(&new, None, Some(4321));
        let group = fs::metadata(&new).unwrap().gid();
        symlink("new", &link).unwrap();
        write_atomically(&link, |file| file.write_all(b"2")).unwrap();
        assert_eq!((mode(&new), fs::read(&new).unwrap()), (0o640, b"2".to_vec()));
        assert_eq!(fs::metadata(&new).unwrap().gid(), group);
        assert!(link.is_symlink());
    }

    #[cfg(target_os = "linux")]
    #[test]
    fn a_link_to_a_pipe_is_written_through() {
        use std::os::fd::AsRawFd;

        let (reader, writer) = io::pipe().unwrap();
        let path = PathBuf::from(format!("/dev/fd/{}", writer.as_raw_fd()));
        write_atomically(&path, |file| file.write_all(b"1")).unwrap();
        drop(writer);
        assert_eq!(io::read_to_string(reader).unwrap(), "1");
    }
}
