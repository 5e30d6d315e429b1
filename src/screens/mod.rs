//! The screens. Each folder holds one: its arguments, its screen and its printed forms.

mod catalan;
mod chord;
mod hunt;
mod newton;
mod overview;
mod practice;
mod race;
mod route;
mod tab;
mod tree;
pub mod values;

pub use tab::Tab;

/// The commands, the tabs, their keys and their names in help and messages all follow from this.
/// `radicand` alone opens the first.
pub const TABS: &[Tab] = &[
    Tab::of::<overview::OverviewArguments>(),
    Tab::of::<newton::NewtonArguments>(),
    Tab::of::<tree::TreeArguments>(),
    Tab::of::<hunt::HuntArguments>(),
    Tab::of::<chord::ChordArguments>(),
    Tab::of::<catalan::CatalanArguments>(),
    Tab::of::<race::RaceArguments>(),
    Tab::of::<practice::PracticeArguments>(),
];
