//! The system's allocator, with a request for huge pages behind each large array.
//!
//! Filling an array in pages of 4 KiB costs about as much as computing what goes into it. Many Linux
//! systems give larger pages only to a program that asks.

#![allow(unsafe_code)]

use std::alloc::{GlobalAlloc, Layout, System};

use rustix::mm::{Advice, madvise};

#[global_allocator]
static ALLOCATOR: HugePages = HugePages;

/// A huge page is taken whole, which would add too much to a smaller array.
const LARGE: usize = 4 << 20;
/// Where pages are larger than this, the system may decline.
const PAGE: usize = 4 << 10;

struct HugePages;

/// The request covers the first page too. One that split the array's mapping would make growing it a copy.
fn advised(start: *mut u8, size: usize) -> *mut u8 {
    if size >= LARGE && !start.is_null() {
        let before = start.addr() % PAGE;
        // SAFETY: this advice changes neither what the memory holds nor who may use it.
        let _ = unsafe {
            madvise(start.wrapping_sub(before).cast(), before + size, Advice::LinuxHugepage)
        };
    }
    start
}

// SAFETY: each method hands its arguments to `System`, and returns what that returns.
unsafe impl GlobalAlloc for HugePages {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        advised(unsafe { System.alloc(layout) }, layout.size())
    }

    unsafe fn alloc_zeroed(&self, layout: Layout) -> *mut u8 {
        advised(unsafe { System.alloc_zeroed(layout) }, layout.size())
    }

    unsafe fn realloc(&self, start: *mut u8, layout: Layout, size: usize) -> *mut u8 {
        advised(unsafe { System.realloc(start, layout, size) }, size)
    }

    unsafe fn dealloc(&self, start: *mut u8, layout: Layout) {
        unsafe { System.dealloc(start, layout) }
    }
}
