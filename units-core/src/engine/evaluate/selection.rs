//! The rows of a block whose flag is set, found without a branch to mispredict.

use super::blocks::LONGEST;

/// For each byte, the positions of its set bits, and then their number.
static SET_BITS: [([u8; 8], u8); 256] = {
    let mut table = [([0; 8], 0); 256];
    let mut entry = 0;
    while entry < 256 * 8 {
        let (byte, bit) = (entry / 8, entry % 8);
        if byte >> bit & 1 == 1 {
            table[byte].0[table[byte].1 as usize] = bit as u8;
            table[byte].1 += 1;
        }
        entry += 1;
    }
    table
};

/// Room for the rows of a block, and for the eight that are written at a time.
pub(super) struct Selection {
    rows: [u16; LONGEST + 8],
    count: usize,
}

impl Selection {
    pub fn new() -> Self {
        Self { rows: [0; _], count: 0 }
    }

    /// The rows that [`Self::of`] found last.
    #[inline(always)]
    pub fn rows(&self) -> &[u16] {
        &self.rows[..self.count]
    }

    /// The positions of the set flags, of which there are at most [`LONGEST`].
    #[inline(always)]
    pub fn of(&mut self, flags: &[bool]) -> &[u16] {
        let (eights, rest) = flags.as_chunks::<8>();
        let last = std::array::from_fn(|at| rest.get(at) == Some(&true));
        let mut count = 0;
        for (number, eight) in eights.iter().enumerate() {
            count += self.add(count, 8 * number as u16, eight);
        }
        self.count = count + self.add(count, 8 * eights.len() as u16, &last);
        self.rows()
    }

    #[inline(always)]
    fn add(&mut self, at: usize, first: u16, flags: &[bool; 8]) -> usize {
        // The product's highest byte gathers the lowest bit of each byte.
        let bytes = u64::from_le_bytes(std::array::from_fn(|at| u8::from(flags[at])));
        let (bits, count) = &SET_BITS[(bytes.wrapping_mul(0x0102_0408_1020_4080) >> 56) as usize];
        let rows: [u16; 8] = std::array::from_fn(|at| first + u16::from(bits[at]));
        self.rows[at..at + 8].copy_from_slice(&rows);
        usize::from(*count)
    }
}

/// The number of set flags in a block.
#[inline(always)]
pub(super) fn count(flags: &[bool]) -> usize {
    let mut count = 0_u16;
    for &flag in flags {
        count += u16::from(flag);
    }
    count.into()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn it_finds_the_set_flags() {
        let (mut random, mut selection) = (fastrand::Rng::with_seed(1), Selection::new());
        for (length, share) in (0..=LONGEST).flat_map(|it| [0.0, 0.3, 1.0].map(|share| (it, share)))
        {
            let flags: Vec<bool> = (0..length).map(|_| random.f64() < share).collect();
            let expected: Vec<u16> = (0..length as u16).filter(|&it| flags[it as usize]).collect();
            assert_eq!(selection.of(&flags), expected);
            assert_eq!(count(&flags), expected.len());
        }
    }
}
