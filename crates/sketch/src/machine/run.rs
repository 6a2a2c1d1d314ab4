//! Runs the code an operation at a time, and can stop after any of them.

use super::memory::Memory;
use super::native::{Call, Native};
use super::value::{Fault, Origin, Value};
use crate::board::{Board, NEVER, Nap};
use crate::language::arithmetic::Number;
use crate::language::code::{Code, Function, Op};
use crate::language::tree::{Action, Shape, Span};
use crate::limits;
use dotglass_emulator::{Remark, Stray};
use dotglass_text::{Mistake, Place};
use std::rc::Rc;

/// Four cycles at 16 MHz, which is about what compiled code takes for the same work.
const OP_NS: u64 = 250;
/// Copying and clearing.
const BYTE_NS: u64 = 125;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Status {
    Running,
    Finished,
    Failed(Mistake),
}

/// What an interrupt's handler goes back to.
struct Interrupted {
    depth: usize,
    nap: Option<Nap>,
    place: Place,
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
    interrupted: Option<Interrupted>,
    /// Of the last operation that is the sketch's own.
    pub place: Place,
    pub board: Board,
    pub status: Status,
}

impl Machine {
    pub fn new(code: Rc<Code>, natives: Vec<Native>, board: Board) -> Self {
        let (next, operands, calls, frame, interrupted, place) = Default::default();
        let (memory, status) = (Memory::new(&[]), Status::Running);
        let mut machine = Self {
            code,
            natives,
            next,
            operands,
            calls,
            frame,
            memory,
            interrupted,
            place,
            board,
            status,
        };
        if let Err(fault) = machine.reset() {
            machine.status = Status::Failed(Place::START.mistake(fault));
        }
        machine
    }

    /// Starts from the globals' first values.
    fn reset(&mut self) -> Result<(), Fault> {
        self.memory = Memory::new(&self.code.globals);
        self.frame = self.memory.stack_start..self.memory.stack_start;
        (self.operands, self.calls, self.interrupted) = Default::default();
        self.call(self.code.functions.len() - 1, 0)
    }

    /// The sketch's line that is running, or about to.
    pub fn line(&self) -> u32 {
        let next = self.code.ops.get(self.next).map_or(0, |op| op.1.line);
        if next > 0 { next } else { self.place.line }
    }

    /// Runs until the board's time is `end`, or before that until `goes_on` says no.
    pub fn run(&mut self, end: u64, mut goes_on: impl FnMut(&Self) -> bool) {
        let code = self.code.clone();
        while matches!(self.status, Status::Running) && self.board.now < end && goes_on(self) {
            let outcome = if self.board.now >= self.board.alarm {
                self.answer_alarm()
            } else if self.board.nap.is_some() {
                self.board.doze(end);
                Ok(())
            } else {
                let (op, place) = code.ops[self.next];
                if place.line > 0 {
                    self.place = place;
                }
                self.next += 1;
                self.board.now += OP_NS;
                self.execute(op)
            };
            if let Some(misuse) = self.memory.misuse.take() {
                self.report(misuse);
            }
            if let Err(fault) = outcome {
                self.status = Status::Failed(self.place.max(Place::START).mistake(fault));
            }
        }
    }

    #[cold]
    fn report(&mut self, misuse: Remark) {
        self.board.line = self.place.line;
        self.board.remark_once(0, misuse);
    }

    /// A pin may have changed. Calls the handler that waits for that, if there is one.
    #[cold]
    fn answer_alarm(&mut self) -> Result<(), Fault> {
        let Some(handler) = self.board.take_interrupt() else { return Ok(()) };
        let nap = self.board.nap.take().filter(|it| !it.is_idle);
        self.interrupted = Some(Interrupted { depth: self.calls.len(), nap, place: self.place });
        self.call_pointer(handler.into(), 0).map(|()| self.leave_handler())
    }

    fn leave_handler(&mut self) {
        if let Some(Interrupted { nap, place, .. }) =
            self.interrupted.take_if(|it| it.depth == self.calls.len())
        {
            self.pop();
            (self.board.nap, self.place) = (nap, place);
            self.board.allow_interrupts(true);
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
            Op::Flash(span) => self.operands.push(Value::pointer(0, span).in_flash(true)),
            Op::Local(span) => self.operands.push(Value::pointer(self.frame.start, span)),
            Op::Apply(Action::Call(function, count)) => {
                self.call(function as usize, count.into())?
            }
            Op::Apply(Action::CallPointer(count)) => {
                let pointer = self.pop();
                self.call_pointer(pointer.address(), count.into())?;
            }
            Op::Apply(Action::CallVirtual { table, slot, count }) => {
                self.call(self.virtual_function(table, slot, count)?, count.into())?;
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
                self.leave_handler();
            }
            Op::StartClock => self.board.start_clock(),
            Op::Rest => {
                let have_globals_changed = std::mem::take(&mut self.memory.have_globals_changed);
                if !self.board.end_loop(have_globals_changed) {
                    self.status = Status::Finished;
                }
            }
            Op::Finish if self.board.has_handlers() => {
                self.board.nap = Some(Nap { until: NEVER, is_idle: false })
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
        if self.board.now - self.board.last_contact > limits::SILENCE_NS
            && !self.board.has_handlers()
        {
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
                self.memory.load(&last, shape)
            }
            Action::Store(shape) => {
                let pointer = self.pop();
                self.memory.store(&pointer, shape, &last)?;
                if let Shape::Bits(..) = shape { self.memory.load(&pointer, shape) } else { last }
            }
            Action::Binary(operator, number) => {
                let first = self.pop();
                let bits = operator.apply(number, first.bits, last.bits).unwrap_or_else(|| {
                    self.report(Remark::DivideByZero);
                    operator.by_zero(number, first.bits)
                });
                Value { bits, ..first }
            }
            Action::Convert(from, to) => Value { bits: from.convert(to, last.bits), ..last },
            Action::Offset(stride) => self.pop().moved(last.bits.wrapping_mul(stride.into())),
            Action::CheckIndex(length) if !(0..length.into()).contains(&last.bits) => {
                self.report(Remark::OutOfBounds(Stray::Index(length)));
                last
            }
            Action::Member(Span { start, size }) => last.moved(start.into()).narrowed(size.into()),
            Action::Fit(stride) => match last.address() * usize::from(stride) {
                size @ ..=limits::VARIABLE_ARRAY_BYTES => self.pop().narrowed(size),
                _ => {
                    return Err(
                        "An array whose length is a variable can take 256 bytes at most.".into()
                    );
                }
            },
            Action::Clear => {
                if let Origin::Variable { own, .. } = last.origin {
                    self.board.now += BYTE_NS * u64::from(own.1 - own.0);
                    self.memory.put(&last, &vec![0; (own.1 - own.0).into()], &[])?;
                }
                last
            }
            Action::CheckIndex(_)
            | Action::Call(..)
            | Action::CallPointer(_)
            | Action::CallVirtual { .. } => last,
        })
    }

    fn virtual_function(&self, table: u16, slot: u8, count: u8) -> Result<usize, Fault> {
        let object = self.operands.iter().rev().nth(usize::from(count).saturating_sub(1));
        let number = object.map(|it| {
            self.memory.load(&it.moved(table.into()).narrowed(2), Shape::Number(Number::U16))
        });
        let functions = number.and_then(|it| self.code.tables.get(it.address().checked_sub(1)?));
        functions.and_then(|it| it.get(usize::from(slot)).copied()).ok_or_else(|| {
            "This uses an object that has not been made, which crashes an Uno. Is it a pointer that was never set?".into()
        })
    }

    /// Calling address 0 is how a sketch restarts an Uno.
    fn call_pointer(&mut self, address: usize, count: usize) -> Result<(), Fault> {
        match address.checked_sub(1) {
            Some(function) => self.call(function, count),
            None => {
                self.board.now += BYTE_NS * self.code.globals.len() as u64;
                self.board.restart();
                self.reset()
            }
        }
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
                if self.calls.len() > limits::CALLS || end > self.memory.heap_start() {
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
