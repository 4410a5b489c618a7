//! The widths of vector for which loops are compiled.

/// Compiles a function, with all that is inlined into it, for each width, and calls the widest.
///
/// Rust never fuses or reorders floating-point operations, so every width gives the same bits. A
/// debug build uses no vectors, and so compiles the function once.
macro_rules! for_each_width {
    ($function:item) => {
        #[cfg_attr(
            not(debug_assertions),
            multiversion::multiversion(targets(
                "x86_64+avx512f+avx512bw+avx512dq+avx512vl",
                "x86_64+avx2+fma"
            ))
        )]
        $function
    };
}

pub(crate) use for_each_width;
