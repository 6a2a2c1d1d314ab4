//! Between what people type or read and a ROM's codes.

use super::Rom;
use alloc::{string::String, vec::Vec};

/// The code shown for a character that the ROM lacks.
pub const SUBSTITUTE: u8 = b'?';
/// What reading gives for dots that are no Unicode character, such as a custom glyph.
pub const UNNAMED: char = '▯';

/// One step of encoded text.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Piece<'a> {
    /// A code to write.
    Code(u8),
    /// A character, with any accents, that the ROM lacks.
    Missing(&'a str),
    /// A line break.
    NewLine,
}

/// Each word is a character, then what may stand for it, best first.
const LOOK_ALIKES: &str = "°ﾟ○ ºﾟ ˚°ﾟ µμ μµ \u{2126}Ω ßβ βß ∑Σ ΓГ ГΓ ΠП ФØ ΦØФ φф ∅Ø Θθ ·･ •·･ ∙·･ ⋅·･ ×x \
    ■█ ‘' ’' ′' ´' “\" ”\" „\" ″\" –- —- −- ‐- ‑- ►▶ ◄◀ ❤♥ ¦| ￥¥ ĐÐ \u{212A}K \u{212B}Å ЁË ёë ЇÏ їï \
    Ьb \u{3099}ﾞ \u{309A}ﾟ";
const SPELLED_OUT: [(char, &str); 3] = [('℃', "°C"), ('℉', "°F"), ('…', "...")];

/// Letters that the ROMs leave out because a Latin one has the same shape.
const CYRILLIC: &str = "АВЕКМНОРСТХаеорсухІіЈјЅѕ";
const CYRILLIC_AS_LATIN: &str = "ABEKMHOPCTXaeopcyxIiJjSs";
const GREEK: &str = "ΑΒΕΖΗΙΚΜΝΟΡΤΥΧον";
const GREEK_AS_LATIN: &str = "ABEZHIKMNOPTYXov";

/// The full-width forms of A00's codes 0xA1 to 0xDF.
const KATAKANA: &str = "。「」、・ヲァィゥェォャュョッーアイウエオカキクケコサシスセソタチツテトナニヌネノハヒフヘホマミムメモヤユヨラリルレロワン゛゜";

/// A combining accent, the letters that it goes on, and what they become.
const ACCENTS: [(char, &str, &str); 8] = [
    ('\u{300}', "AEIOUaeiou", "ÀÈÌÒÙàèìòù"),
    ('\u{301}', "AEIOUYaeiouy", "ÁÉÍÓÚÝáéíóúý"),
    ('\u{302}', "AEIOUaeiou", "ÂÊÎÔÛâêîôû"),
    ('\u{303}', "ANOano", "ÃÑÕãñõ"),
    ('\u{306}', "Ии", "Йй"),
    ('\u{308}', "AEIOUaeiouyЕе", "ÄËÏÖÜäëïöüÿЁё"),
    ('\u{30A}', "Aa", "Åå"),
    ('\u{327}', "Cc", "Çç"),
];

impl Rom {
    /// Turns `text` into pieces. U+0000 to U+000F are the custom characters, but for tab (a
    /// space) and line breaks.
    pub fn encode<'a>(self, text: &'a str, emit: &mut dyn FnMut(Piece<'a>)) {
        let mut rest = text;
        while let Some(first) = rest.chars().next() {
            let mut after = rest.chars();
            after.next();
            let mut character = Some(first);
            while let Some(accent @ '\u{300}'..='\u{36F}') = after.clone().next() {
                character = character.and_then(|base| compose(base, accent));
                after.next();
            }
            let cluster = rest.get(..rest.len() - after.as_str().len()).unwrap_or_default();
            rest = after.as_str();
            match character {
                Some('\r') if rest.starts_with('\n') => {}
                Some('\r' | '\n') => emit(Piece::NewLine),
                Some(character) if self.spell(character, emit) => {}
                _ => emit(Piece::Missing(cluster)),
            }
        }
    }

    /// The code that shows `character` or its look-alike.
    pub fn code(self, character: char) -> Option<u8> {
        let character = match character {
            '\t' | '\u{A0}' | '\u{2002}'..='\u{200A}' | '\u{202F}' | '\u{3000}' => ' ',
            '\0'..='\u{F}' => return Some(character as u8),
            '！'..='～' => char::from((character as u32 - 0xFEE0) as u8),
            _ => character,
        };
        self.exact(character)
            .or_else(|| self.look_alike(character))
            .or_else(|| translate(character, CYRILLIC, CYRILLIC_AS_LATIN).map(|latin| latin as u8))
            .or_else(|| translate(character, GREEK, GREEK_AS_LATIN).map(|latin| latin as u8))
            .or_else(|| {
                let index = position(KATAKANA, character).filter(|_| self == Self::A00)?;
                Some(0xA1 + index as u8)
            })
    }

    fn look_alike(self, character: char) -> Option<u8> {
        let mut table = LOOK_ALIKES.chars();
        while table.next()? != character {
            table.find(|&next| next == ' ');
        }
        table.take_while(|&next| next != ' ').find_map(|alike| self.exact(alike))
    }

    /// Emits the codes for `character`, if the ROM has them.
    fn spell<'a>(self, character: char, emit: &mut dyn FnMut(Piece<'a>)) -> bool {
        if let Some(code) = self.code(character) {
            emit(Piece::Code(code));
        } else if let Some((_, text)) = SPELLED_OUT.iter().find(|(sign, _)| *sign == character) {
            self.encode(text, emit);
        } else if let Some((base, mark)) = unvoice(character)
            && let Some(code) = self.code(base)
        {
            emit(Piece::Code(code));
            emit(Piece::Code(mark));
        } else {
            // Joiners, direction marks, variation selectors and the BOM take no cell.
            return matches!(character, '\u{200B}'..='\u{200F}' | '\u{FE00}'..='\u{FE0F}' | '\u{FEFF}');
        }
        true
    }

    /// Reads `codes` as a person would, a character for each.
    pub fn decode(self, codes: &[u8]) -> String {
        let mut read: Vec<char> = Vec::new();
        for &code in codes {
            let takes_a_ring = matches!(read.last(), Some('ﾊ'..='ﾎ'));
            read.push(match self.character(code) {
                Some('ﾟ') if !takes_a_ring => '°',
                Some(character) => character,
                None if code >= 0x10 && self.dots(code) == [0; 10] => ' ',
                None => UNNAMED,
            });
        }
        let mut text = String::new();
        for word in read.split_inclusive(|&character| character == ' ') {
            let is_cyrillic = word.iter().any(|character| matches!(character, 'Ё'..='ё'));
            for &character in word {
                let cyrillic = translate(character, CYRILLIC_AS_LATIN, CYRILLIC);
                text.push(cyrillic.filter(|_| is_cyrillic).unwrap_or(character));
            }
        }
        text
    }
}

fn position(among: &str, character: char) -> Option<usize> {
    among.chars().position(|known| known == character)
}

fn translate(character: char, from: &str, to: &str) -> Option<char> {
    from.chars()
        .zip(to.chars())
        .find_map(|(known, becomes)| (known == character).then_some(becomes))
}

fn compose(base: char, accent: char) -> Option<char> {
    let (_, from, to) = ACCENTS.iter().find(|(known, ..)| *known == accent)?;
    translate(base, from, to)
}

/// A voiced katakana's plain form and the code of its mark. Unicode puts the ゛ form one
/// after the plain one and the ゜ form two after.
fn unvoice(character: char) -> Option<(char, u8)> {
    let (back, mark) = match character {
        'ヴ' => return Some(('ウ', 0xDE)),
        'パ' | 'ピ' | 'プ' | 'ペ' | 'ポ' => (2, 0xDF),
        'ガ'..='ボ' => (1, 0xDE),
        _ => return None,
    };
    Some((char::from_u32(character as u32 - back)?, mark))
}
