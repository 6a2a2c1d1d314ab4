//! Runs the code an operation at a time, and can stop after any of them.

use super::memory::{Fault, Memory, Origin, Value};
use super::native::{Call, Native};
use crate::board::{Board, NextPass};
use crate::language::code::{Code, Function, Op};
use crate::language::tree::{Action, Shape, Span};
use crate::limits;
use dotglass_text::{Mistake, Place};
use std::rc::Rc;

/// Four cycles at 16 MHz, which is about what compiled code takes for the same work.
const OP_NS: u64 = 250;
/// Copying and clearing.
const BYTE_NS: u64 = 125;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Status {
    Running,
    /// `loop()` would do nothing new until an input changes.
    Resting,
    Finished,
    Failed(Mistake),
}

pub struct Machine {
    code: Rc<Code>,
    natives: Vec<Native>,
    next: usize,
    operands: Vec<Value>,
    /// For each call under way: where to go back to, and the caller's frame.
    calls: Vec<(usize, usize)>,
    /// The running function's variables.
    frame: std::ops::Range<usize>,
    memory: Memory,
    /// Of the last operation that is the sketch's own.
    pub place: Place,
    pub board: Board,
    pub status: Status,
}

impl Machine {
    pub fn new(code: Rc<Code>, natives: Vec<Native>) -> Self {
        let memory = Memory::new(&code.globals);
        let (frame, main) = (memory.stack_start..memory.stack_start, code.functions.len() - 1);
        let (operands, calls, place, board) = Default::default();
        let mut machine = Self {
            code,
            natives,
            next: 0,
            operands,
            calls,
            frame,
            memory,
            place,
            board,
            status: Status::Running,
        };
        if let Err(fault) = machine.call(main, 0) {
            machine.status = Status::Failed(Place::START.mistake(fault));
        }
        machine
    }

    /// The sketch's line that is running, or about to.
    pub fn line(&self) -> u32 {
        let next = self.code.ops.get(self.next).map_or(0, |op| op.1.line);
        if next > 0 { next } else { self.place.line }
    }

    pub fn run_while(&mut self, mut goes_on: impl FnMut(&Self) -> bool) {
        let code = self.code.clone();
        while matches!(self.status, Status::Running) && goes_on(self) {
            let (op, place) = code.ops[self.next];
            if place.line > 0 {
                self.place = place;
            }
            self.next += 1;
            self.board.now += OP_NS;
            if let Err(fault) = self.execute(op) {
                self.status = Status::Failed(self.place.max(Place::START).mistake(fault));
            }
        }
    }

    fn pop(&mut self) -> Value {
        self.operands.pop().unwrap_or_default()
    }

    #[inline(always)]
    fn execute(&mut self, op: Op) -> Result<(), Fault> {
        match op {
            Op::Constant(bits) => self.operands.push(bits.into()),
            Op::Global(span) => self.operands.push(Value::pointer(0, span)),
            Op::Local(span) => self.operands.push(Value::pointer(self.frame.start, span)),
            Op::Apply(Action::Call(function, count)) => {
                self.call(function as usize, count.into())?
            }
            Op::Apply(Action::CallPointer(count)) => {
                let function = self.pop().bits.wrapping_sub(1) as usize;
                self.call(function, count.into())?;
            }
            Op::Apply(action) => {
                let value = self.apply(action)?;
                self.operands.push(value);
            }
            Op::Bind(span, shape) => {
                let value = self.pop();
                self.memory.store(&Value::pointer(self.frame.start, span), shape, &value)?;
            }
            Op::Drop => _ = self.pop(),
            Op::Jump(target) => self.jump(target)?,
            Op::JumpUnless(target) if self.pop().bits == 0 => self.jump(target)?,
            Op::JumpUnless(_) => {}
            Op::Return => {
                let (next, start) = self.calls.pop().unwrap_or_default();
                (self.next, self.frame) = (next, start..self.frame.start);
            }
            Op::StartClock => self.board.start_clock(),
            Op::Rest => {
                let have_globals_changed = std::mem::take(&mut self.memory.have_globals_changed);
                self.status = match self.board.end_loop(have_globals_changed) {
                    NextPass::Now => Status::Running,
                    NextPass::AfterInput => Status::Resting,
                    NextPass::Never => Status::Finished,
                };
            }
            Op::Finish => self.status = Status::Finished,
        }
        Ok(())
    }

    fn jump(&mut self, target: usize) -> Result<(), Fault> {
        self.next = target;
        self.check_silence()
    }

    fn check_silence(&self) -> Result<(), Fault> {
        if self.board.now - self.board.last_contact > limits::SILENCE_NS {
            return Err(
                "This has run for 10 seconds with no wait, input or output. Is it an endless loop?"
                    .into(),
            );
        }
        Ok(())
    }

    #[inline(always)]
    fn apply(&mut self, action: Action) -> Result<Value, Fault> {
        let last = self.pop();
        Ok(match action {
            Action::Load(shape) => {
                if let Shape::Record(size) = shape {
                    self.board.now += BYTE_NS * u64::from(size);
                }
                self.memory.load(&last, shape)?
            }
            Action::Store(shape) => {
                let pointer = self.pop();
                self.memory.store(&pointer, shape, &last).map(|()| last)?
            }
            Action::Binary(operator, number) => {
                let first = self.pop();
                Value {
                    bits: operator
                        .apply(number, first.bits, last.bits)
                        .ok_or("This divides by zero.")?,
                    ..first
                }
            }
            Action::Convert(from, to) => Value { bits: from.convert(to, last.bits), ..last },
            Action::Offset(stride) => self.pop().moved(last.bits.wrapping_mul(stride.into())),
            Action::CheckIndex(length) if !(0..length.into()).contains(&last.bits) => {
                return Err(format!(
                    "Index {} is out of bounds: this array's go from 0 to {}.",
                    last.bits,
                    length - 1
                ));
            }
            Action::Member(Span { start, size }) => {
                self.narrow(&last.moved(start.into()), size.into())?
            }
            Action::Fit(stride) => {
                let (room, size) = (self.pop(), last.bits as usize * usize::from(stride));
                self.narrow(&room, size).map_err(
                    |_| "An array whose length is a variable can take 256 bytes at most.",
                )?
            }
            Action::Clear => {
                if let Origin::Variable { start, end } = last.origin {
                    self.board.now += BYTE_NS * u64::from(end - start);
                    self.memory.put(&last, &vec![0; (end - start).into()], &[])?;
                }
                last
            }
            Action::CheckIndex(_) | Action::Call(..) | Action::CallPointer(_) => last,
        })
    }

    fn narrow(&self, pointer: &Value, size: usize) -> Result<Value, Fault> {
        Ok(Value::pointer(
            self.memory.range(pointer, size)?.start,
            Span { start: 0, size: size as u16 },
        ))
    }

    fn call(&mut self, function: usize, count: usize) -> Result<(), Fault> {
        match self.code.functions.get(function) {
            Some(&(Function::Native(native), _)) => {
                let first = self.operands.len().saturating_sub(count);
                let arguments = &self.operands[first..];
                self.board.line = self.place.line;
                let value = self.natives[native](&mut Call {
                    arguments,
                    memory: &mut self.memory,
                    board: &mut self.board,
                })?;
                // Work on text takes time in step with its length.
                let bytes: usize = arguments.iter().chain([&value]).map(|it| it.text().len()).sum();
                self.board.now += 4 * OP_NS + BYTE_NS * bytes as u64;
                self.operands.truncate(first);
                self.operands.push(value);
            }
            Some(&(Function::Written { entry, frame_size }, wanted)) if wanted == count => {
                let end = self.frame.end + frame_size;
                if self.calls.len() > limits::CALLS
                    || end > self.memory.stack_start + limits::STACK_BYTES
                {
                    return Err("The stack has overflowed, at 500 calls or 16 KB. Does a function call itself without end?".into());
                }
                self.memory.reserve(end);
                self.calls.push((self.next, self.frame.start));
                (self.next, self.frame) = (entry, self.frame.end..end);
            }
            _ => return Err("This pointer does not point at a function of its type.".into()),
        }
        self.check_silence()
    }
}
