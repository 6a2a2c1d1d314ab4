//! Defining and expanding macros.

use crate::language::lexer::{self, Kind, Token};
use crate::language::project::in_file;
use crate::limits;
use dotglass_text::{Mistake, Place};
use std::{collections::HashMap, rc::Rc};

const REST: &str = "__VA_ARGS__";

struct Macro {
    parameters: Option<Vec<Rc<str>>>,
    body: Vec<Token>,
    place: Place,
}

#[derive(Clone, Default)]
pub struct Macros {
    defined: HashMap<Rc<str>, Rc<Macro>>,
    /// Those whose expansion is being read.
    open: Vec<Rc<str>>,
    produced: usize,
    /// The sketch's own macro that stood at each place, by which a pin may be known.
    pub aliases: HashMap<Place, Rc<str>>,
}

/// What is left to read, last first. `None` is where an expansion ends.
type Pending = Vec<Option<Token>>;

/// Tokens as they were written.
pub fn spelling(tokens: &[Token]) -> String {
    let spaced = tokens.iter().flat_map(|it| [if it.follows_space { " " } else { "" }, &it.text]);
    spaced.collect::<String>().trim_start().into()
}

impl Macros {
    pub fn has(&self, name: &str) -> bool {
        self.defined.contains_key(name)
    }

    pub fn forget(&mut self, name: &str) {
        self.defined.remove(name);
    }

    pub fn forget_those_of(&mut self, file: usize) {
        self.defined.retain(|_, it| it.place.line == 0 || in_file(it.place).0 != file);
    }

    /// Those that were not there in `before`.
    pub fn since(mut self, before: &Self) -> Self {
        self.defined
            .retain(|name, it| before.defined.get(name).is_none_or(|old| !Rc::ptr_eq(old, it)));
        self
    }

    pub fn learn(&mut self, other: &Self) {
        self.defined.extend(other.defined.clone());
    }

    pub fn define(&mut self, name: &Token, mut body: &[Token]) -> Result<(), Mistake> {
        let mut parameters = None;
        if body.first().is_some_and(|it| it.is("(") && !it.follows_space) {
            let close = body.iter().take(2 * limits::OVERLOADS + 1).position(|it| it.is(")"));
            let close =
                close.ok_or_else(|| body[0].place.mistake("Expected ) to end this list."))?;
            let names = body[1..close].iter().filter(|it| !it.is(",")).map(|it| match it.kind {
                Kind::Word => Ok(it.text.clone()),
                _ if it.is("...") => Ok(REST.into()),
                _ => Err(it.place.mistake("Expected the name of a parameter.")),
            });
            parameters = Some(names.collect::<Result<_, _>>()?);
            body = &body[close + 1..];
        }
        self.defined.insert(
            name.text.clone(),
            Rc::new(Macro { parameters, body: body.into(), place: name.place }),
        );
        Ok(())
    }

    pub fn expand(&mut self, tokens: Vec<Token>, depth: usize) -> Result<Vec<Token>, Mistake> {
        let (mut pending, mut output) =
            (Pending::from_iter(tokens.into_iter().rev().map(Some)), vec![]);
        while let Some(token) = self.next(&mut pending) {
            let is_word = token.kind == Kind::Word && !token.is_final;
            let Some(found) = is_word.then(|| self.defined.get(&token.text).cloned()).flatten()
            else {
                output.push(built_in(token));
                continue;
            };
            let is_called = pending.iter().rev().flatten().next().is_some_and(|it| it.is("("));
            let is_final = self.open.contains(&token.text);
            if is_final || found.parameters.is_some() && !is_called {
                output.push(Token { is_final, ..token });
                continue;
            }
            if depth + self.open.len() >= limits::MACRO_NESTING {
                let reason = format!("Macros nest more than {} deep here.", limits::MACRO_NESTING);
                return Err(token.place.mistake(reason));
            }
            let arguments = match &found.parameters {
                Some(parameters) => self.arguments(&token, parameters, &mut pending)?,
                None => Vec::new(),
            };
            if found.parameters.is_none() && found.place.line > 0 {
                self.aliases.entry(token.place).or_insert_with(|| token.text.clone());
            }
            let replacement = self.substitute(&token, &found, &arguments, depth)?;
            self.open.push(token.text);
            pending.push(None);
            pending.extend(replacement.into_iter().rev().map(Some));
        }
        Ok(output)
    }

    fn next(&mut self, pending: &mut Pending) -> Option<Token> {
        loop {
            match pending.pop()? {
                Some(token) => return Some(token),
                None => _ = self.open.pop(),
            }
        }
    }

    fn spend(&mut self, count: usize, call: &Token) -> Result<(), Mistake> {
        self.produced += count;
        if self.produced > limits::EXPANSION {
            return Err(call.place.mistake("Macros have produced over a million tokens by here."));
        }
        Ok(())
    }

    fn arguments(
        &mut self,
        call: &Token,
        parameters: &[Rc<str>],
        pending: &mut Pending,
    ) -> Result<Vec<Vec<Token>>, Mistake> {
        let takes_rest = parameters.last().is_some_and(|it| &**it == REST);
        let (mut all, mut current, mut depth) = (Vec::new(), Vec::new(), 0);
        self.next(pending);
        loop {
            let unclosed = || call.place.mistake(format!("Expected ) to end this {}(.", call.text));
            let token = self.next(pending).ok_or_else(unclosed)?;
            self.spend(1, call)?;
            match &*token.text {
                ")" if depth == 0 => break,
                "," if depth == 0 && !(takes_rest && all.len() + 1 == parameters.len()) => {
                    all.push(std::mem::take(&mut current));
                    continue;
                }
                "(" => depth += 1,
                ")" => depth -= 1,
                _ => {}
            }
            current.push(token);
        }
        if !(parameters.is_empty() && all.is_empty() && current.is_empty()) {
            all.push(current);
        }
        if takes_rest && all.len() + 1 == parameters.len() {
            all.push(Vec::new());
        }
        if all.len() != parameters.len() {
            let (name, wanted, given) = (&call.text, parameters.len(), all.len());
            let plural = if wanted == 1 { "" } else { "s" };
            return Err(call
                .place
                .mistake(format!("{name} takes {wanted} value{plural}, not {given}.")));
        }
        Ok(all)
    }

    fn substitute(
        &mut self,
        call: &Token,
        Macro { parameters, body, .. }: &Macro,
        arguments: &[Vec<Token>],
        depth: usize,
    ) -> Result<Vec<Token>, Mistake> {
        let argument = |at: usize| {
            let name = &body.get(at)?.text;
            arguments.get(parameters.as_ref()?.iter().position(|it| it == name)?)
        };
        let is = |at: usize, mark| body.get(at).is_some_and(|it| it.is(mark));
        let (mut output, mut was_empty) = (Vec::<Token>::new(), true);
        for (at, token) in body.iter().enumerate() {
            let before = at.wrapping_sub(1);
            let mut piece = match argument(at) {
                _ if token.is("##") || token.is("#") && argument(at + 1).is_some() => continue,
                Some(tokens) if is(before, "#") => {
                    let text = spelling(tokens).replace('\\', "\\\\").replace('"', "\\\"");
                    vec![Token::new(Kind::Text, &format!("\"{text}\""), call.place)]
                }
                Some(tokens) if is(before, "##") || is(at + 1, "##") => tokens.clone(),
                Some(tokens) => self.expand(tokens.clone(), depth + 1)?,
                None => vec![Token { place: call.place, ..token.clone() }],
            };
            // Long tokens count for more, as pasting and quoting can double one again and again.
            self.spend(1 + piece.iter().map(|it| 1 + it.text.len() / 16).sum::<usize>(), call)?;
            let is_pasted = is(before, "##") && !was_empty;
            if is_pasted && output.last().is_some_and(|it| it.is(",")) {
                // As in GCC, `, ## __VA_ARGS__` drops the comma if nothing follows.
                output.truncate(output.len() - usize::from(piece.is_empty()));
            } else if let Some(left) = output.pop_if(|_| is_pasted && !piece.is_empty()) {
                self.spend(left.text.len() / 16, call)?;
                let joined = lexer::tokens(&format!("{}{}", left.text, piece[0].text), 1);
                let joined = joined.unwrap_or_default().into_iter();
                piece.splice(..1, joined.map(|it| Token { place: call.place, ..it }));
            }
            was_empty = piece.is_empty() && !is_pasted;
            output.extend(piece);
        }
        Ok(output)
    }
}

/// `__LINE__`, Arduino's `B01010`, and operators that are spelt as words.
fn built_in(token: Token) -> Token {
    let (kind, text) = match (&*token.text, token.text.strip_prefix('B')) {
        ("__LINE__", _) => (Kind::Number, in_file(token.place).1.to_string()),
        ("and", _) => (Kind::Mark, "&&".into()),
        ("or", _) => (Kind::Mark, "||".into()),
        ("not", _) => (Kind::Mark, "!".into()),
        ("xor", _) => (Kind::Mark, "^".into()),
        ("not_eq", _) => (Kind::Mark, "!=".into()),
        (_, Some(bits))
            if (1..=8).contains(&bits.len()) && bits.trim_matches(['0', '1']).is_empty() =>
        {
            (Kind::Number, format!("0b{bits}"))
        }
        _ => return token,
    };
    Token { kind, text: text.into(), ..token }
}
