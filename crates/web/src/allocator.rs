//! Blocks come in powers of two, and a freed block waits for the next of its size. A display's
//! needs repeat, so memory stays flat. `docs/architecture.md` says why it is no library.

#![allow(unsafe_code, reason = "an allocator hands out raw memory")]

use core::alloc::{GlobalAlloc, Layout};
use core::{arch::wasm32::memory_grow, cell::Cell, ptr::null_mut};

const PAGE_BYTES: usize = 1 << 16;
/// The smallest block, and the alignment of all.
const LEAST_BYTES: usize = 16;

pub struct Blocks {
    /// For each size, the first free block. A free block starts with the address of the next.
    free: [Cell<*mut u8>; 32],
    /// The start and the length of what has never been used, which is the end of the memory.
    fresh: Cell<[usize; 2]>,
}

// SAFETY: this wasm has one thread.
unsafe impl Sync for Blocks {}

impl Blocks {
    pub const fn new() -> Self {
        Self { free: [const { Cell::new(null_mut()) }; 32], fresh: Cell::new([0; 2]) }
    }

    fn carve(&self, size: usize) -> *mut u8 {
        let [mut start, mut room] = self.fresh.get();
        if room < size {
            let pages = size.div_ceil(PAGE_BYTES);
            let before = memory_grow(0, pages);
            if before == usize::MAX {
                return null_mut();
            }
            (start, room) = (before * PAGE_BYTES - room, room + pages * PAGE_BYTES);
        }
        self.fresh.set([start + size, room - size]);
        start as *mut u8
    }
}

/// The power of two of the block that holds `size` bytes.
fn order(size: usize) -> usize {
    (((size - 1) | (LEAST_BYTES - 1)).ilog2() as usize + 1) % 32
}

// SAFETY: a block is aligned, and is either in one list or in use. Nothing else grows the memory.
unsafe impl GlobalAlloc for Blocks {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        let free = &self.free[order(layout.size())];
        match free.get() {
            _ if layout.align() > LEAST_BYTES => null_mut(),
            block if block.is_null() => self.carve(1 << order(layout.size())),
            // SAFETY: it is a free block.
            block => free.replace(unsafe { block.cast::<*mut u8>().read() }),
        }
    }

    unsafe fn dealloc(&self, block: *mut u8, layout: Layout) {
        let next = self.free[order(layout.size())].replace(block);
        // SAFETY: the caller has given the block up.
        unsafe { block.cast::<*mut u8>().write(next) };
    }
}
