//! The types that files store numbers in.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Scalar {
    U8,
    I8,
    U16,
    I16,
    U32,
    I32,
    U64,
    I64,
    F16,
    F32,
    F64,
}

impl Scalar {
    pub fn width(self) -> usize {
        match self {
            Self::U8 | Self::I8 => 1,
            Self::U16 | Self::I16 | Self::F16 => 2,
            Self::U32 | Self::I32 | Self::F32 => 4,
            Self::U64 | Self::I64 | Self::F64 => 8,
        }
    }

    /// `u`nsigned, `i`nteger or `f`loat.
    pub fn kind(self) -> char {
        match self {
            Self::U8 | Self::U16 | Self::U32 | Self::U64 => 'u',
            Self::I8 | Self::I16 | Self::I32 | Self::I64 => 'i',
            Self::F16 | Self::F32 | Self::F64 => 'f',
        }
    }

    /// As NumPy calls it, such as "uint16".
    pub fn name(self) -> String {
        let kind = match self.kind() {
            'u' => "uint",
            'i' => "int",
            _ => "float",
        };
        format!("{kind}{}", 8 * self.width())
    }

    /// From such a name, in any case.
    pub fn named(name: &str) -> Option<Self> {
        let name = name.to_lowercase();
        let (kind, bits) = name.split_at(name.find(|c: char| c.is_ascii_digit())?);
        let kind = match kind {
            "uint" | "u" => 'u',
            "int" | "i" => 'i',
            "float" | "f" => 'f',
            _ => return None,
        };
        Self::of(kind, bits.parse::<usize>().ok().filter(|bits| bits % 8 == 0)? / 8)
    }

    /// A type that holds the values of both.
    pub fn common(self, other: Self) -> Self {
        let [narrow, wide] = if self.width() <= other.width() { [self, other] } else { [other, self] };
        if narrow.kind() == wide.kind() || narrow.width() < wide.width() && wide.kind() != 'u' {
            wide
        } else if wide.width() <= 2 {
            Self::F32
        } else {
            Self::F64
        }
    }

    /// The scalar of a kind (`u`nsigned, `i`nteger or `f`loat) and a width in bytes.
    pub fn of(kind: char, width: usize) -> Option<Self> {
        let family: &[Self] = match kind {
            'u' => &[Self::U8, Self::U16, Self::U32, Self::U64],
            'i' => &[Self::I8, Self::I16, Self::I32, Self::I64],
            'f' => &[Self::F16, Self::F32, Self::F64],
            _ => &[],
        };
        family.iter().copied().find(|scalar| scalar.width() == width)
    }
}
