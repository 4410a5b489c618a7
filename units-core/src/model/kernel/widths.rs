//! The widths of vector for which loops are compiled.

/// Compiles a function, with all that is inlined into it, for each width, and calls the widest.
///
/// Rust never fuses or reorders floating-point operations, so every width gives the same bits. A
/// debug build uses no vectors, and so compiles the function once.
///
/// The crate `multiversion` does the same, but its copies cannot be `#[inline]`. All loops of a model
/// then fall into one codegen unit, and a release build works on one core.
///
/// The body can read `IS_FALLBACK`, which is true in the copy for x86 processors from before 2013.
/// With `where avx512 if CONDITION`, there is a copy for AVX-512 only where that holds.
macro_rules! for_each_width {
    (
        $(#[$attribute:meta])*
        $visibility:vis fn $name:ident[$($generics:tt)*][$($generic:tt)*](
            $($argument:ident: $type:ty),* $(,)?
        ) -> $result:ty $(where avx512 if $is_worth_it:expr,)? $body:block
    ) => {
        $(#[$attribute])*
        #[inline]
        #[allow(unsafe_code, dead_code, reason = "wider vectors can only be called as `unsafe`")]
        $visibility fn $name<$($generics)*>($($argument: $type),*) -> $result {
            #[cfg(all(target_arch = "x86_64", not(debug_assertions)))]
            {
                use $crate::model::kernel::widths::{Width, width};

                #[inline]
                #[target_feature(enable = "avx512f,avx512bw,avx512dq,avx512vl")]
                fn avx512<$($generics)*>($($argument: $type),*) -> $result {
                    const IS_FALLBACK: bool = false;
                    $body
                }

                #[inline]
                #[target_feature(enable = "avx2,fma")]
                fn avx2<$($generics)*>($($argument: $type),*) -> $result {
                    const IS_FALLBACK: bool = false;
                    $body
                }

                let width = width();
                if const { true $(&& $is_worth_it)? } && width == Width::Avx512 {
                    // SAFETY: `width` has found that the processor has these features.
                    return unsafe { avx512::<$($generic)*>($($argument),*) };
                }
                if width != Width::Sse2 {
                    // SAFETY: As above. Both wider widths have these features.
                    return unsafe { avx2::<$($generic)*>($($argument),*) };
                }
            }
            const IS_FALLBACK: bool = cfg!(all(target_arch = "x86_64", not(debug_assertions)));
            $body
        }
    };
}

pub(crate) use for_each_width;

#[cfg(all(target_arch = "x86_64", not(debug_assertions)))]
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Width {
    Sse2,
    Avx2,
    Avx512,
}

/// The widest vectors that this processor has.
#[cfg(all(target_arch = "x86_64", not(debug_assertions)))]
pub(crate) fn width() -> Width {
    static WIDTH: std::sync::LazyLock<Width> = std::sync::LazyLock::new(detect);
    *WIDTH
}

#[cfg(all(target_arch = "x86_64", not(debug_assertions)))]
fn detect() -> Width {
    use std::arch::is_x86_feature_detected as has;
    if !(has!("avx2") && has!("fma")) {
        Width::Sse2
    } else if has!("avx512f") && has!("avx512bw") && has!("avx512dq") && has!("avx512vl") {
        Width::Avx512
    } else {
        Width::Avx2
    }
}
