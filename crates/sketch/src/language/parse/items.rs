//! What files, namespaces and classes hold.

use super::parser::{Meaning, Parsed, Parser};
use crate::language::lexer::{Kind, Token};
use crate::language::syntax::{
    Access, Base, Body, Declaration, Item, Layer, Marks, Name, Template, TemplateParameter,
};
use crate::language::unsupported;
use crate::limits;
use dotglass_text::Place;
use std::rc::Rc;

impl Parser {
    /// Types stay known for the next call.
    pub fn items(&mut self, tokens: Vec<Token>) -> Parsed<Vec<Item>> {
        self.load(tokens, Place::START);
        let items = self.items_to_end()?;
        if self.sees("}") {
            return self.refuse("This } has no { to match it.");
        }
        Ok(items)
    }

    pub(super) fn braced_items(&mut self) -> Parsed<Vec<Item>> {
        let open = self.peek(0).place;
        self.expect("{")?;
        let items = self.items_to_end()?;
        if self.eat("}") { Ok(items) } else { Err(open.mistake("This { has no } to close it.")) }
    }

    fn items_to_end(&mut self) -> Parsed<Vec<Item>> {
        let mut items = Vec::new();
        while self.peek(0).kind != Kind::End && !self.sees("}") {
            if !self.eat(";") {
                items.push(self.item()?);
            }
        }
        Ok(items)
    }

    fn item(&mut self) -> Parsed<Item> {
        let is_member = self.class.is_some();
        let access = match &*self.peek(0).text {
            "public" if is_member => Access::Public,
            "protected" if is_member => Access::Protected,
            "private" if is_member => Access::Private,
            "friend" if is_member => return self.friend(),
            "namespace" if !is_member => return self.namespace(),
            "extern" if self.peek(1).kind == Kind::Text => return self.linkage(),
            "template" => return self.template(),
            "using" | "static_assert" => {
                let item = self.using_or_assertion()?;
                return self.expect(";").map(|()| item);
            }
            _ => {
                return self
                    .definition()
                    .map(|(declaration, body)| Item::Declare(declaration, body));
            }
        };
        self.next();
        self.expect(":").map(|()| Item::Access(access))
    }

    /// A declaration to its end, with the body if it is a function's.
    fn definition(&mut self) -> Parsed<(Rc<Declaration>, Option<Rc<Body>>)> {
        let is_followed = self.is_name(1) || ["*", "&", "::"].iter().any(|it| self.peek(1).is(it));
        if self.after_type(0).is_none() && self.is_name(0) && self.peek(1).is("<") {
            return Err(self
                .peek(0)
                .place
                .mistake(format!("{} is not a known template.", self.peek(0).text)));
        }
        if self.after_type(0).is_none()
            && !self.sees_special_member()
            && !(self.is_name(0) && is_followed)
        {
            let first = self.peek(0);
            return Err(match first.kind {
                Kind::Word if unsupported::keyword(&first.text).is_none() => first.place.mistake(
                    "Only declarations can stand outside a function. Move this into setup() or loop(), or look for a } too many above.",
                ),
                _ => self.expected("a declaration"),
            });
        }
        let mut declaration = self.declaration()?;
        if let [declarator] = &mut declaration.declarators[..] {
            let has_body = self.sees_body(declarator);
            match declarator.layers.last_mut() {
                Some(Layer::Function(head)) if has_body => {
                    let body = self.function_body(head)?;
                    return Ok((declaration.into(), Some(body)));
                }
                Some(Layer::Function(head)) if self.sees("=") => {
                    head.stand_in = Some(self.stand_in()?)
                }
                _ => {}
            }
        }
        self.expect(";").map(|()| (declaration.into(), None))
    }

    fn friend(&mut self) -> Parsed<Item> {
        self.next();
        let (declaration, body) = self.definition()?;
        let is_free =
            declaration.declarators.iter().any(|it| it.head().is_some() && it.owner.is_none());
        Ok(Item::Friend(is_free.then(|| Item::Declare(declaration, body).into())))
    }

    fn namespace(&mut self) -> Parsed<Item> {
        self.next();
        let name = self.optional_name()?;
        if self.eat("=") {
            let items = vec![Item::UseNamespace(self.path()?.into())];
            return Ok(Item::Namespace(name, items));
        }
        Ok(Item::Namespace(name, self.within(None, true, Self::braced_items)?))
    }

    /// `extern "C"`, which changes nothing here.
    fn linkage(&mut self) -> Parsed<Item> {
        self.at += 2;
        let name = self.no_name();
        self.nested(|parser| {
            if parser.sees("{") {
                Ok(Item::Namespace(name, parser.braced_items()?))
            } else {
                parser.item()
            }
        })
    }

    /// Up to the `;`.
    pub(super) fn using_or_assertion(&mut self) -> Parsed<Item> {
        if self.next().is("static_assert") {
            self.expect("(")?;
            let condition = self.list(")", Self::assignment)?.into_iter().next();
            return condition
                .map(|it| Item::Assert(it.into()))
                .ok_or_else(|| self.expected("a value"));
        }
        if self.eat("namespace") {
            return Ok(Item::UseNamespace(self.path()?.into()));
        }
        if !self.peek(1).is("=") {
            return Ok(Item::Use(self.path()?.into()));
        }
        let name = self.name()?;
        self.next();
        let mut alias = self.single()?;
        self.declare(&name, Meaning::Type);
        (alias.marks, alias.declarators[0].name) =
            (Marks { is_typedef: true, ..alias.marks }, name);
        Ok(Item::Declare(alias.into(), None))
    }

    fn template(&mut self) -> Parsed<Item> {
        self.next();
        self.expect("<")?;
        if self.sees(">") {
            return self.refuse("Specialising a template is not supported.");
        }
        let template = self.within(self.class.clone(), false, |parser| {
            let parameters = parser.list(">", Self::template_parameter)?;
            if parameters.len() > limits::OVERLOADS {
                return parser.refuse("This template has too many parameters.");
            }
            if parser.sees("using") || parser.sees("template") || parser.sees("friend") {
                return parser.refuse("Only a function or a class can be a template here.");
            }
            // A class may name itself, with arguments, among its members.
            if parser.sees("class") || parser.sees("struct") || parser.sees("union") {
                let name = Name { text: parser.peek(1).text.clone(), place: parser.peek(1).place };
                parser.declare(&name, Meaning::ClassTemplate);
            } else if let Some(at) = (1..limits::OVERLOADS).find(|&at| parser.peek(at + 1).is("("))
                && parser.is_name(at)
                && parser.class.as_ref() != Some(&parser.peek(at).text)
                && !parser.peek(at - 1).is("::")
            {
                // So may a function, in its body.
                let name =
                    Name { text: parser.peek(at).text.clone(), place: parser.peek(at).place };
                parser.declare(&name, Meaning::FunctionTemplate);
            }
            let (declaration, body) = parser.definition()?;
            Ok(Template { parameters, declaration, body })
        })?;
        match (&template.declaration.base, &template.declaration.declarators[..]) {
            (Base::Class(class), []) => self.declare(&class.name, Meaning::ClassTemplate),
            (_, [only]) if only.owner.is_some() => {}
            (_, [only]) if only.head().is_some() => {
                self.declare(&only.name, Meaning::FunctionTemplate)
            }
            _ => return self.refuse("Only a function or a class can be a template here."),
        }
        Ok(Item::Template(template.into()))
    }

    fn template_parameter(&mut self) -> Parsed<TemplateParameter> {
        let is_type = self.eat("typename") || self.eat("class");
        let of = (!is_type).then(|| self.pointed_type()).transpose()?;
        if self.sees("...") {
            return self.refuse("Templates that take ... are not supported.");
        }
        let name = self.optional_name()?;
        self.declare(&name, if is_type { Meaning::Type } else { Meaning::Value });
        let default = self.eat("=").then(|| self.argument()).transpose()?;
        Ok(TemplateParameter { name, of, default })
    }
}
