//! `#[unit_function]`: a helper whose constraints are inferred from its body.

mod constraints;
mod inference;
mod sites;
mod types;

use proc_macro2::{Span, TokenStream};
use quote::{format_ident, quote};
use syn::{Error, Ident, Result};

pub use sites::{Site, Sites, take_site};

use self::types::HelperType;
use crate::body::{self, Waiver};
use crate::parse::argument::Argument;
use crate::parse::item::Item;
use crate::parse::keys::Keys;
use crate::parse::types::Declared;
use crate::registry::Registry;
use crate::syntax::{Extent, code, respanned};

pub fn expand(tokens: TokenStream, item: &Item, registry: &Registry) -> Result<TokenStream> {
    Keys::parse("unit_function", Span::call_site(), tokens, &[])?;
    let (arguments, declared, result) = types::parse(item)?;
    arguments.iter().try_for_each(validate)?;

    let types: Vec<_> =
        (0..arguments.len()).map(|position| format_ident!("__Argument{position}")).collect();
    let (mut block, waivers) = body::reduced(item.required_body()?, &arguments, None)?;
    sites::number(&mut block);
    let helper =
        Helper { item, arguments: &arguments, declared: &declared, types: &types, result: &result };
    let inferred = inference::infer(&block, &helper, registry)?;
    let statements = body::of_helper(block, registry, &inferred.sites)?;

    let (function, body) = (helper.function(), helper.body(&inferred, &statements));
    let (ident, visibility, declaration) =
        (item.ident(), &item.visibility, declaration(item, &waivers));
    Ok(quote! {
        #[doc(hidden)]
        #[allow(non_camel_case_types, dead_code, missing_debug_implementations, missing_copy_implementations)]
        #visibility enum #ident {}

        #function
        #body
        #declaration
    })
}

fn validate(argument: &Argument) -> Result<()> {
    argument.written.single()?;
    if argument.is_renamed || !argument.views.is_empty() {
        let message = "a helper's arguments are what its caller passes; put this attribute on the policy function's argument";
        return Err(Error::new(argument.name.span(), message));
    }
    if matches!(argument.declared(), Declared::Table("Dict")) {
        return Err(argument
            .written
            .error("a helper takes no `Dict`; pass the entries that it needs"));
    }
    Ok(())
}

fn allowed_lints() -> TokenStream {
    code(&format!(
        "#[allow(missing_docs, unreachable_pub, private_interfaces)] {}",
        body::allowed_lints()
    ))
}

fn declaration(item: &Item, waivers: &[Waiver]) -> Option<TokenStream> {
    let name = item.name();
    (!waivers.is_empty()).then(|| {
        quote! {
            ::units_core::__private::submit! {{
                use ::units_core::__private as __u;
                __u::HelperDeclaration { module: ::core::module_path!(), name: #name, file: ::core::file!(), waivers: &[#(#waivers),*] }
            }}
        }
    })
}

struct Helper<'a> {
    item: &'a Item,
    arguments: &'a [Argument],
    declared: &'a [HelperType],
    /// The type that each argument has at a call.
    types: &'a [Ident],
    result: &'a HelperType,
}

impl Helper<'_> {
    /// What the body gets for each argument. A table stays as it came.
    fn bare_types(&self) -> Vec<TokenStream> {
        let bare = |(declared, at_call): (&HelperType, &Ident)| match declared {
            HelperType::Single(Declared::Table(_)) => quote!(#at_call),
            plain => quote!(#plain),
        };
        self.declared.iter().zip(self.types).map(bare).collect()
    }

    fn names(&self) -> Vec<&Ident> {
        self.arguments.iter().map(|argument| &argument.name).collect()
    }

    /// The function that formulas call. Its bounds are where a wrong call fails.
    fn function(&self) -> TokenStream {
        let (item, types, result) = (self.item, self.types, self.result);
        let (ident, visibility, docs, attributes) =
            (item.ident(), &item.visibility, &item.docs, &item.other_attributes);
        let (names, bare, private) =
            (self.names(), self.bare_types(), code(units_core::vocabulary::rust::PRIVATE));
        let constraints = quote!(<#ident as #private::Constraints<(#(#types,)*)>>);
        let run = quote!(#constraints::run((#(#private::given(#names),)*)));
        let mode = if types.is_empty() { quote!(#private::Checked) } else { quote!(__Mode) };
        let signature = quote!(#private::BareResult<#ident, (#(#types,)*)>);
        let hand_back = quote!(#private::HandBack<#signature, #constraints::Output>);
        let (output, value, handing) = if !result.has_numbers() && !result.may_be_day() {
            (quote!(#result), run, None)
        } else if result.is_single() && result.has_numbers() {
            let typed = quote!(#constraints::Single);
            (
                quote!(#private::Quantity<#result, #private::UnitOf<#typed>, #private::LevelOf<#typed>>),
                quote!(#private::like::<#typed, _>(#run)),
                None,
            )
        } else if result.may_be_day() {
            let (typed, date) =
                (quote!(#constraints::Single), quote!(<#result as #private::DayOrCategory>));
            let day = quote!(#private::Quantity<i64, #private::UnitOf<#typed>, #private::LevelOf<#typed>>);
            (quote!(#date::Held<#day>), quote!(#date::held::<#day>(#run)), None)
        } else {
            let handing = quote!(<#mode as #hand_back>);
            (
                quote!(#handing::Value),
                quote!(#handing::hand_back(#run)),
                Some(quote!(#mode: #hand_back,)),
            )
        };
        let lints = allowed_lints();
        let head = quote!(#(#docs)* #(#attributes)* #lints #[inline(always)] #visibility fn #ident);
        if types.is_empty() {
            // No call can change its constraints, so they are checked once, here.
            let proof = Extent::at(ident.span()).proof();
            return quote!(#head() -> #output { use #private::names::*; let _: #private::ProofOf<#constraints::CheckResult> = #proof; #value });
        }
        let check_result = quote!(#private::Gate<__Mode, #constraints::CheckResult>);
        // On the helper's name, so that the error's note shows the helper.
        let holds = respanned(quote!(::units_core::rule::Satisfied<__Rule>), ident.span());
        quote! {
            #head<#(#types,)* __Mode: #private::CheckResult, __Sides, __Rule>(#(#names: #private::Given<#bare, #types, __Mode>),*) -> #output
            where
                #ident: #private::Constraints<(#(#types,)*)>,
                #check_result: #private::CheckResult<Proof = #private::Proof<__Sides, __Rule>>,
                __Sides: #holds,
                #handing
            {
                #value
            }
        }
    }

    /// The body, under the constraints that it needs.
    fn body(&self, inferred: &inference::Inferred, statements: &TokenStream) -> TokenStream {
        let (ident, types, result, names, bare) =
            (self.item.ident(), self.types, self.result, self.names(), self.bare_types());
        let bare_result = result.spelt(&mut |single| match single.is_number() {
            true => quote!(__u::Quantity<#single, __u::Unchecked, __u::NoLevel>),
            false => quote!(#single),
        });
        let those = |wanted: fn(&HelperType) -> bool| {
            names.iter().zip(self.declared).filter(move |it| wanted(it.1)).map(|it| it.0)
        };
        let numbers = those(|declared| declared.has_numbers() || declared.may_be_day());
        let slices = those(|declared| matches!(declared, HelperType::Slice(_)));
        let generic_arguments = types.iter().zip(self.declared).map(|(at_call, declared)| {
            if declared.is_single() {
                quote!(#at_call: __u::Scalar + Copy)
            } else {
                quote!(#at_call)
            }
        });
        let (constraints, outputs) = (&inferred.constraints, &inferred.outputs);
        let (generics, bounds, check_result) =
            (constraints.generics(), constraints.bounds(), constraints.check_result());
        let unit_of = |term| quote!(__u::Keep<#check_result, __u::UnitOf<#term>>);
        let units: Vec<_> = outputs.iter().map(unit_of).collect();
        let mut singles = outputs.iter().zip(&units);
        let output = result.spelt(&mut |single| match singles.next() {
            Some((term, unit)) if single.is_number() => {
                quote!(__u::Quantity<#single, #unit, __u::LevelOf<#term>>)
            }
            Some((term, unit)) if single.may_be_day() => {
                quote!(__u::Quantity<i64, #unit, __u::LevelOf<#term>>)
            }
            _ => quote!(#single),
        });
        let single = if result.is_single() { &output } else { &quote!(f64) };
        let allowed = self.item.allowed_lints();
        let (aliases, callees): (Vec<_>, Vec<_>) = constraints.callees().unzip();
        let lints = allowed_lints();
        // An import only shadows the alias above it if the called name is also a type, that is, a helper.
        quote! {
            #[allow(non_camel_case_types, dead_code, unused_imports)]
            const _: () = {
                use ::units_core::__private::names::*;
                #(type #aliases = __u::PlainFunction;)*

                const _: () = {
                    #(use #callees as #aliases;)*

                    impl<#(#types),*> __u::Signature<(#(#types,)*)> for #ident {
                        type Arguments = (#(#bare,)*);
                        type Result = #bare_result;
                    }

                    #lints
                    #(#allowed)*
                    impl<#(#generic_arguments,)* #generics> __u::Constraints<(#(#types,)*)> for #ident
                    where
                        #bounds
                        #(#units: __u::Unit,)*
                    {
                        type Output = #output;
                        type Single = #single;
                        type CheckResult = #check_result;

                        #[inline(always)]
                        fn run((#(#names,)*): __u::BareArguments<Self, (#(#types,)*)>) -> __u::BareResult<Self, (#(#types,)*)> {
                            __u::Touch.touch();
                            #(let #numbers = __u::infer::<__u::Waive, _>((#numbers,));)*
                            #(let #slices = &#slices[..];)*
                            #statements
                        }
                    }
                };
            };
        }
    }
}
