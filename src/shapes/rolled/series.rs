//! The families of rolled shapes, by the letters of their designations.

/// The letters that a designation starts with, in the order of the tables in `data/`.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Series {
    W,
    M,
    S,
    Hp,
    C,
    Mc,
    L,
    Wt,
    Mt,
    St,
    Hss,
    Pipe,
    Ipe,
    He,
    Upn,
    Ub,
    Uc,
    Ipn,
    Upe,
    Chs,
    Rhs,
    Shs,
    Ismb,
    Ismc,
    Isa,
}

impl Series {
    pub const ALL: [Self; 25] = [
        Self::W,
        Self::M,
        Self::S,
        Self::Hp,
        Self::C,
        Self::Mc,
        Self::L,
        Self::Wt,
        Self::Mt,
        Self::St,
        Self::Hss,
        Self::Pipe,
        Self::Ipe,
        Self::He,
        Self::Upn,
        Self::Ub,
        Self::Uc,
        Self::Ipn,
        Self::Upe,
        Self::Chs,
        Self::Rhs,
        Self::Shs,
        Self::Ismb,
        Self::Ismc,
        Self::Isa,
    ];

    pub fn letters(self) -> &'static str {
        match self {
            Self::W => "W",
            Self::M => "M",
            Self::S => "S",
            Self::Hp => "HP",
            Self::C => "C",
            Self::Mc => "MC",
            Self::L => "L",
            Self::Wt => "WT",
            Self::Mt => "MT",
            Self::St => "ST",
            Self::Hss => "HSS",
            Self::Pipe => "Pipe",
            Self::Ipe => "IPE",
            Self::He => "HE",
            Self::Upn => "UPN",
            Self::Ub => "UB",
            Self::Uc => "UC",
            Self::Ipn => "IPN",
            Self::Upe => "UPE",
            Self::Chs => "CHS",
            Self::Rhs => "RHS",
            Self::Shs => "SHS",
            Self::Ismb => "ISMB",
            Self::Ismc => "ISMC",
            Self::Isa => "ISA",
        }
    }

    #[cfg(any(feature = "cli", feature = "engine", test))]
    pub fn description(self) -> &'static str {
        match self {
            Self::W => "wide-flange beams",
            Self::M => "miscellaneous beams",
            Self::S => "American Standard beams",
            Self::Hp => "bearing piles",
            Self::C => "American Standard channels",
            Self::Mc => "miscellaneous channels",
            Self::L => "American and European angles",
            Self::Wt => "tees cut from W shapes",
            Self::Mt => "tees cut from M shapes",
            Self::St => "tees cut from S shapes",
            Self::Hss => "hollow structural sections, rectangular and round",
            Self::Pipe => "standard, extra-strong and double-extra-strong pipe",
            Self::Ipe => "European I-beams",
            Self::He => "European wide-flange beams: HEA, HEB and HEM",
            Self::Upn => "European channels with sloping flanges",
            Self::Ub => "British universal beams",
            Self::Uc => "British universal columns",
            Self::Ipn => "European I-beams with sloping flanges",
            Self::Upe => "European channels with parallel flanges",
            Self::Chs => "circular hollow sections",
            Self::Rhs => "rectangular hollow sections",
            Self::Shs => "square hollow sections",
            Self::Ismb => "Indian medium-weight beams",
            Self::Ismc => "Indian medium-weight channels",
            Self::Isa => "Indian equal angles",
        }
    }

    pub fn with_letters(letters: &str) -> Option<Self> {
        Self::ALL
            .into_iter()
            .find(|series| series.letters().eq_ignore_ascii_case(letters))
    }
}
