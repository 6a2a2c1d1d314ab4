//! The checked tree, flattened so that the machine can stop after any operation.

use crate::language::tree::{self, Action, Body, Names, Node, Shape, Span, Step};
use dotglass_text::Place;

#[derive(Clone, Copy)]
pub enum Op {
    Constant(i64),
    Global(Span),
    Flash(Span),
    Local(Span),
    Apply(Action),
    /// Moves an argument into the frame.
    Bind(Span, Shape),
    Drop,
    Jump(usize),
    JumpUnless(usize),
    Return,
    StartClock,
    Rest,
    Finish,
}

#[derive(Clone, Copy)]
pub enum Function {
    Unused,
    /// Its position among the library's natives.
    Native(usize),
    Written {
        entry: usize,
        frame_size: usize,
    },
}

#[derive(Default)]
pub struct Code {
    /// The library's operations are on line 0.
    pub ops: Vec<(Op, Place)>,
    /// Each with the number of its parameters, if it is written in the sketch's language.
    pub functions: Vec<(Function, usize)>,
    pub globals: Vec<u8>,
    /// Each class's virtual functions.
    pub tables: Vec<Vec<usize>>,
    pub names: Names,
    /// Each constant with several bytes in its single quotes, and its value.
    pub multi_characters: Vec<(Place, i16)>,
}

impl Code {
    pub fn new(program: tree::Program) -> Self {
        let tree::Program { globals, functions, tables, names } = program;
        let mut code = Self { globals, tables, names, ..Self::default() };
        for function in &functions {
            let flat = match function {
                tree::Function::Unused => (Function::Unused, 0),
                tree::Function::Native(native) => (Function::Native(*native), 0),
                tree::Function::Written(body) => (code.body(body), body.parameters.len()),
            };
            code.functions.push(flat);
        }
        code
    }

    fn body(&mut self, body: &Body) -> Function {
        let entry = self.ops.len();
        let bind = |&(span, shape)| (Op::Bind(span, shape), Place::default());
        self.ops.extend(body.parameters.iter().rev().map(bind));
        let (mut labels, mut jumps) = (vec![0; body.label_count], Vec::new());
        for (place, step) in &body.steps {
            if let Step::Evaluate(node) | Step::JumpUnless(node, _) | Step::Return(node) = step {
                self.node(node, *place);
            }
            if let Step::Jump(label) | Step::JumpUnless(_, label) = step {
                jumps.push((self.ops.len(), *label));
            }
            let op = match step {
                Step::Label(label) => {
                    labels[*label] = self.ops.len();
                    continue;
                }
                Step::Evaluate(_) => Op::Drop,
                Step::Jump(_) => Op::Jump(0),
                Step::JumpUnless(..) => Op::JumpUnless(0),
                Step::Return(_) => Op::Return,
                Step::StartClock => Op::StartClock,
                Step::Rest => Op::Rest,
                Step::Finish => Op::Finish,
            };
            self.ops.push((op, *place));
        }
        jumps.into_iter().for_each(|(at, label)| self.aim(at, labels[label]));
        Function::Written { entry, frame_size: body.frame_size }
    }

    fn aim(&mut self, jump: usize, target: usize) {
        if let (Op::Jump(to) | Op::JumpUnless(to), _) = &mut self.ops[jump] {
            *to = target;
        }
    }

    /// Returns the position of the last operation.
    fn push(&mut self, op: Op, place: Place) -> usize {
        self.ops.push((op, place));
        self.ops.len() - 1
    }

    fn node(&mut self, node: &Node, place: Place) {
        match node {
            Node::Constant(value) => _ = self.push(Op::Constant(*value), place),
            Node::Global(span) => _ = self.push(Op::Global(*span), place),
            Node::Flash(span) => _ = self.push(Op::Flash(*span), place),
            Node::Local(span) => _ = self.push(Op::Local(*span), place),
            Node::Apply(action, own, operands) => {
                // A default argument is the library's text, on the caller's line.
                let place = if own.line == 0 { place } else { *own };
                operands.iter().for_each(|operand| self.node(operand, place));
                self.push(Op::Apply(*action), place);
            }
            Node::Choose(parts) => {
                let [test, yes, no] = &**parts;
                self.node(test, place);
                let to_no = self.push(Op::JumpUnless(0), place);
                self.node(yes, place);
                let to_end = self.push(Op::Jump(0), place);
                self.aim(to_no, self.ops.len());
                self.node(no, place);
                self.aim(to_end, self.ops.len());
            }
            Node::Sequence(nodes) => {
                for (index, node) in nodes.iter().enumerate() {
                    if index > 0 {
                        self.push(Op::Drop, place);
                    }
                    self.node(node, place);
                }
            }
        }
    }
}
