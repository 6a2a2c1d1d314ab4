//! `www/site/host.ts`: what is loaded on demand, and browser services that are short in TypeScript.

pub mod browser;
pub mod editor;
mod errors;
pub mod files;
pub mod sketch;
