//! The parts of the language that a random program may use.
//!
//! Each program gets a random subset. One that leaves most features out uses the rest far more
//! densely, and so meets combinations that a program with everything almost never does.

use fastrand::Rng;

/// Something that a program can do without.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Feature {
    Chars,
    Strings,
    Arrays,
    NestedArrays,
    Pairs,
    /// Pairs inside pairs, whose types are forgotten, so that one place can hold several types.
    NestedPairs,
    Free,
    Read,
    Exit,
    Division,
    LargeNumbers,
    Conditionals,
    Loops,
    Shadowing,
    Functions,
    Recursion,
    MutualRecursion,
    ManyArguments,
    ManyVariables,
}

impl Feature {
    const ALL: [Feature; 19] = [
        Feature::Chars,
        Feature::Strings,
        Feature::Arrays,
        Feature::NestedArrays,
        Feature::Pairs,
        Feature::NestedPairs,
        Feature::Free,
        Feature::Read,
        Feature::Exit,
        Feature::Division,
        Feature::LargeNumbers,
        Feature::Conditionals,
        Feature::Loops,
        Feature::Shadowing,
        Feature::Functions,
        Feature::Recursion,
        Feature::MutualRecursion,
        Feature::ManyArguments,
        Feature::ManyVariables,
    ];

    /// Of 16 programs, how many have the feature.
    fn share(self) -> u8 {
        match self {
            // These programs take the longest to compile.
            Feature::ManyVariables => 1,
            Feature::Conditionals | Feature::Loops | Feature::Functions | Feature::Arrays => 13,
            _ => 10,
        }
    }
}

/// A set of features.
#[derive(Clone, Copy)]
pub(super) struct Features(u32);

impl Features {
    pub(super) fn random(random: &mut Rng) -> Self {
        let all = Feature::ALL.into_iter();
        let chosen = all.filter(|feature| random.u8(..16) < feature.share());
        Features(chosen.map(|feature| 1 << feature as u32).sum())
    }

    pub(super) fn has(self, feature: Feature) -> bool {
        self.0 & 1 << feature as u32 != 0
    }
}
