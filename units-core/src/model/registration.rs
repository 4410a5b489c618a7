//! How declarations reach the model without being listed: the loader runs a function for each.
//!
//! The `inventory` crate does the same, but with five items for each declaration where this has
//! one, and rustc's time after an edit grows with the items.

use std::sync::{Mutex, MutexGuard, PoisonError};

use super::declaration::{CrateDeclaration, Declaration, HelperDeclaration, NamespaceDeclaration};

/// All that the program's crates have declared, in no order.
#[derive(Clone)]
pub(super) struct Declared {
    pub crates: Vec<&'static CrateDeclaration>,
    pub namespaces: Vec<&'static NamespaceDeclaration>,
    pub nodes: Vec<&'static Declaration>,
    pub helpers: Vec<&'static HelperDeclaration>,
}

impl Declared {
    pub fn so_far() -> Self {
        Self::locked().clone()
    }

    fn locked() -> MutexGuard<'static, Self> {
        static DECLARED: Mutex<Declared> = Mutex::new(Declared {
            crates: Vec::new(),
            namespaces: Vec::new(),
            nodes: Vec::new(),
            helpers: Vec::new(),
        });
        DECLARED.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

macro_rules! lists {
    ($($declaration:ty => $list:ident,)*) => {$(
        impl $declaration {
            /// Adds it to what the program declares.
            pub fn submit(self) {
                let kept = Box::leak(Box::new(self));
                Declared::locked().$list.push(kept);
            }
        }
    )*};
}

lists! {
    CrateDeclaration => crates,
    NamespaceDeclaration => namespaces,
    Declaration => nodes,
    HelperDeclaration => helpers,
}

// `link_section` is unsafe since the loader trusts what it finds there. Each of these sections is a
// list of `extern "C" fn()`, and ours only allocate and take a lock, which need no `main`.
#[rustfmt::skip]
macro_rules! at_start_in {
    ($section:literal, $dollar:tt) => {
        /// Has the loader call a function before `main`.
        #[doc(hidden)]
        #[macro_export]
        macro_rules! __at_start {
            ($dollar function:ident) => {
                #[used]
                #[unsafe(link_section = $section)]
                static __AT_START: extern "C" fn() = $dollar function;
            };
        }

        pub use __at_start as at_start;
    };
}

#[cfg(target_vendor = "apple")]
at_start_in!("__DATA,__mod_init_func,mod_init_funcs", $);
#[cfg(windows)]
at_start_in!(".CRT$XCU", $);
#[cfg(not(any(target_vendor = "apple", windows)))]
at_start_in!(".init_array", $);

/// Submits a declaration before `main`.
#[doc(hidden)]
#[macro_export]
macro_rules! __submit {
    ($declaration:expr) => {
        const _: () = {
            extern "C" fn __declare() {
                $declaration.submit();
            }
            $crate::__private::at_start!(__declare);
        };
    };
}
