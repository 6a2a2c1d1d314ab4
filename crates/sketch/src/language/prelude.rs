//! What is declared before every sketch, and compiling a sketch after it.

use super::{check, code::Code, lexer, parse::Parser, preprocess::Preprocessor, syntax::Item};
use crate::limits;
use dotglass_text::{Mistake, Place};

/// Some headers' items, all on line 0, with their macros and type names known.
pub struct Prelude {
    items: Vec<Item>,
    preprocessor: Preprocessor,
    parser: Parser,
    natives: Vec<&'static str>,
}

impl Prelude {
    /// A function with no body in `headers` is one of `natives`, and is called by its position there.
    pub fn new(headers: &str, natives: Vec<&'static str>) -> Result<Self, Mistake> {
        let (mut preprocessor, mut parser) = (Preprocessor::default(), Parser::default());
        let mut tokens = lexer::tokens(headers)?;
        tokens.iter_mut().for_each(|token| token.place = Place::default());
        let items = parser.items(preprocessor.run(&tokens)?)?;
        Ok(Self { items, preprocessor, parser, natives })
    }

    pub fn compile(&self, source: &str) -> Result<Code, Mistake> {
        if source.len() > limits::SOURCE_BYTES {
            return Err(Place::START.mistake("A sketch can be 256 KB at most."));
        }
        let (mut preprocessor, mut parser) = (self.preprocessor.clone(), self.parser.clone());
        let tokens = lexer::tokens(&dotglass_text::unix_lines(source))?;
        let sketch = parser.items(preprocessor.run(&tokens)?)?;
        let program = check::program(&self.items, &self.natives, &sketch, preprocessor.headers)?;
        Ok(Code { multi_characters: parser.multi_characters, ..Code::new(program) })
    }

    /// The mistakes in all of its functions. Compiling checks only those that the sketch uses.
    #[cfg(test)]
    pub fn mistakes(&self) -> Vec<Mistake> {
        check::library_mistakes(&self.items, &self.natives)
    }
}
