//! A DICOM image's frames, from their stored form to one number a pixel.

use super::dataset::{DataSet, Value, tag};
use crate::bytes::{Cursor, Endian};
use crate::codec::jpeg::Colours;
use crate::codec::{self, damaged, lossless_jpeg};
use crate::context::Context;
use crate::error::{Error, Question, Result, refuse};
use crate::limits::{self, MAX_PARTS};
use crate::text::quoted;
use crate::values::{Scalar, Values, require_length};
use crate::volume::one_channel;

/// A file that has pixels.
pub struct Image<'a> {
    pub set: DataSet<'a>,
    /// Columns and rows.
    pub size: [usize; 2],
    pub frames: usize,
    syntax: &'a str,
    pixels: u32,
}

impl<'a> Image<'a> {
    /// Directories and reports have none.
    pub fn new(set: DataSet<'a>, syntax: &'a str) -> Result<Option<Self>> {
        let pixels = [tag::PIXELS, tag::FLOAT_PIXELS, tag::DOUBLE_PIXELS]
            .into_iter()
            .find(|&tag| set.get(tag).is_some());
        let size = [tag::COLUMNS, tag::ROWS].map(|tag| set.short(tag).unwrap_or(0));
        let Some(pixels) = pixels else {
            return if set.get(tag::BITS_ALLOCATED).is_some() {
                Err(Error::cut_short("its header, before the pixels"))
            } else {
                Ok(None)
            };
        };
        let frames = set.decimal(tag::FRAMES).unwrap_or(1.0).max(1.0);
        if frames > MAX_PARTS as f64 {
            refuse!("The file has more frames than the limit of {MAX_PARTS}.");
        }
        limits::checked_size([size[0] as u64, size[1] as u64, 1])?;
        Ok(Some(Self { set, size, frames: frames as usize, syntax, pixels }))
    }

    pub fn is_lossy(&self) -> bool {
        matches!(self.syntax, "1.2.4.50" | "1.2.4.51" | "1.2.4.81" | "1.2.4.91")
    }

    fn bits(&self) -> usize {
        self.set.short(tag::BITS_ALLOCATED).unwrap_or(0)
    }

    pub fn scalar(&self) -> Result<Scalar> {
        let (bits, is_signed) = (self.bits(), self.set.short(tag::SIGNED) == Some(1));
        let scalar = match self.pixels {
            tag::FLOAT_PIXELS => Some(Scalar::F32),
            tag::DOUBLE_PIXELS => Some(Scalar::F64),
            _ if bits == 1 => Some(Scalar::U8),
            _ => Scalar::of(if is_signed { 'i' } else { 'u' }, bits / 8).filter(|_| bits.is_multiple_of(8)),
        };
        scalar.ok_or_else(|| Error::new(format!("DICOM images with {bits} bits a value are not supported.")))
    }

    /// The stored values, before any rescaling.
    pub fn frame(&self, index: usize, context: &mut Context) -> Result<Values> {
        let (scalar, channels) = (self.scalar()?, self.set.short(tag::CHANNELS).unwrap_or(1));
        if !(1..=4).contains(&channels) {
            refuse!("The DICOM file is damaged: a pixel has {channels} channels.");
        }
        let count = self.size[0] * self.size[1] * channels;
        limits::checked_bytes(count as u64 * scalar.width() as u64)?;
        let mut photometric = self.set.text(tag::PHOTOMETRIC);
        let mut values = match self.set.get(self.pixels) {
            Some(&Value::Bytes(..)) if photometric.ends_with("422") => {
                refuse!("DICOM images with subsampled colours are not supported. Save it as grey or RGB.")
            }
            Some(&Value::Bytes(bytes, kind)) => self.plain(bytes, kind, index, [count, channels])?,
            Some(Value::Fragments(fragments)) => {
                // JPEG 2000 undoes its own change of colours.
                if photometric.ends_with("CT") {
                    photometric = "RGB".into();
                }
                self.decode(&self.stream(fragments, index)?, channels, context)?
            }
            _ => refuse!("The DICOM file is damaged: its pixels are a sequence."),
        };
        if values.len() != count {
            return Err(damaged("a frame's size is not the image's"));
        }
        self.keep_stored_bits(&mut values);
        match &*photometric {
            "MONOCHROME1" => {
                context.note("The values are as stored. A viewer would show the low ones bright.")
            }
            _ if photometric.starts_with("YBR") => return values.channel(0, channels),
            _ => {}
        }
        context.for_slice(|context| one_channel(values, channels, true, context))
    }

    fn plain(
        &self,
        bytes: &[u8],
        kind: [u8; 2],
        index: usize,
        [count, channels]: [usize; 2],
    ) -> Result<Values> {
        let (scalar, first) = (self.scalar()?, count as u64 * index as u64);
        let bits = if self.bits() == 1 { 1 } else { 8 * scalar.width() as u64 };
        require_length(bytes, (count as u64 * self.frames as u64 * bits).div_ceil(8))?;
        // Big-endian words hold their two bytes the other way round.
        let swap = usize::from(self.set.endian == Endian::Big && &kind == b"OW");
        let byte = |at: u64| bytes.get(at as usize ^ swap).copied().unwrap_or(0);
        let places = first..first + count as u64;
        let values = match bits {
            // Frames of single bits follow one another with no padding.
            1 => Values::of_bytes(places.map(|at| byte(at / 8) >> (at % 8) & 1).collect()),
            8 if swap == 1 => Values { scalar, bytes: places.map(byte).collect() },
            _ => Values::read(
                &bytes[first as usize * scalar.width()..],
                scalar,
                self.set.endian,
                count as u64,
            )?,
        };
        if channels > 1 && self.set.short(tag::PLANAR) == Some(1) {
            return values.gather(0, [channels, count / channels, 1], [count / channels, 1, 0]);
        }
        Ok(values)
    }

    /// A frame may be split into fragments. Its first starts as every JPEG does.
    fn stream(&self, fragments: &[&[u8]], index: usize) -> Result<Vec<u8>> {
        let goes_on = |_: &&[u8], next: &&[u8]| {
            self.frames == 1
                || !matches!(
                    next,
                    [0xff, 0xd8, 0xff, ..] | [0xff, 0x4f, 0xff, 0x51, ..] | [0, 0, 0, 12, b'j', b'P', ..]
                )
        };
        match fragments.len() == self.frames {
            true => Ok(fragments[index].to_vec()),
            false => Ok(fragments
                .chunk_by(goes_on)
                .nth(index)
                .ok_or_else(|| Error::cut_short("its frames"))?
                .concat()),
        }
    }

    fn decode(&self, stream: &[u8], channels: usize, context: &Context) -> Result<Values> {
        let (scalar, [columns, rows]) = (self.scalar()?, self.size);
        let external = |name: &str| match context.options.decoder {
            Some(decode) => decode(stream, columns, rows).map_err(|cause| {
                Error::new(format!("The {name} data are damaged or of an unsupported kind ({cause})."))
            }),
            None => Err(unsupported(name).asking(Question::Decoder)),
        };
        let samples = match self.syntax {
            "1.2.5" => return run_lengths(stream, scalar, columns * rows, channels),
            "1.2.4.50" | "1.2.4.51" if self.set.short(tag::BITS_STORED) > Some(8) => {
                return Err(unsupported("12-bit JPEG"));
            }
            "1.2.4.50" | "1.2.4.51" => {
                codec::jpeg::decode(stream, Colours::AsStored)?.pixels.into_iter().map(u16::from).collect()
            }
            "1.2.4.57" | "1.2.4.70" => lossless_jpeg::decode(stream, [columns, rows, channels])?,
            "1.2.4.80" | "1.2.4.81" => external("JPEG-LS")?,
            "1.2.4.90" | "1.2.4.91" => external("JPEG 2000")?,
            "1.2.4.201" | "1.2.4.202" | "1.2.4.203" => return Err(unsupported("High-Throughput JPEG 2000")),
            other => return Err(unsupported(&format!("the transfer syntax {}", quoted(other)))),
        };
        let bytes = match scalar.width() {
            1 => samples.iter().map(|&sample| sample as u8).collect(),
            2 => samples.iter().flat_map(|sample| sample.to_le_bytes()).collect(),
            _ => return Err(unsupported("JPEG of more than 16 bits")),
        };
        Ok(Values { scalar, bytes })
    }

    /// The other bits may hold anything, and the highest stored one is the sign.
    fn keep_stored_bits(&self, values: &mut Values) {
        let (width, kind) = (values.scalar.width(), values.scalar.kind());
        let stored = self
            .set
            .short(tag::BITS_STORED)
            .filter(|&stored| stored > 0 && stored < self.bits().min(8 * width));
        let Some(stored) = stored.filter(|_| kind != 'f') else { return };
        let is_plain = matches!(self.set.get(self.pixels), Some(Value::Bytes(..))) || self.syntax == "1.2.5";
        let top = self
            .set
            .short(tag::HIGH_BIT)
            .filter(|_| is_plain)
            .map_or(stored, |high| (high + 1).clamp(stored, 8 * width));
        let keep = |word: u64| match word << (64 - top) {
            word if kind == 'i' => (word as i64 >> (64 - stored)) as u64,
            word => word >> (64 - stored),
        };
        if width == 2 {
            let words = values.bytes.as_chunks_mut().0.iter_mut();
            return words
                .for_each(|word| *word = (keep(u16::from_le_bytes(*word).into()) as u16).to_le_bytes());
        }
        for bytes in values.bytes.chunks_exact_mut(width) {
            let word = bytes.iter().rev().fold(0, |word, &byte| word << 8 | u64::from(byte));
            bytes.copy_from_slice(&keep(word).to_le_bytes()[..width]);
        }
    }
}

fn unsupported(name: &str) -> Error {
    Error::new(format!(
        "DICOM files compressed with {name} are not supported. Convert the series with dcm2niix, or unpack it \
         with gdcmconv --raw."
    ))
}

/// Each byte of each channel is packed on its own, the highest first (PS3.5, annex G).
fn run_lengths(stream: &[u8], scalar: Scalar, pixels: usize, channels: usize) -> Result<Values> {
    let mut header = Cursor::new(stream, Endian::Little, "its pixels");
    let (width, segments) = (scalar.width(), channels * scalar.width());
    // A run of 128 bytes takes two.
    if header.u32()? as usize != segments || pixels * segments / 64 > stream.len() {
        return Err(damaged("a frame's size is not the image's"));
    }
    let mut bytes = limits::zeroed(pixels * segments)?;
    for segment in 0..segments {
        let plane = codec::pack_bits(stream.get(header.u32()? as usize..).unwrap_or_default(), pixels);
        if plane.len() < pixels {
            return Err(Error::cut_short("its pixels"));
        }
        let place = segment / width * width + (width - 1 - segment % width);
        bytes[place..].iter_mut().step_by(segments).zip(plane).for_each(|(to, byte)| *to = byte);
    }
    Ok(Values { scalar, bytes })
}
