//! Runs an exported Rust program, and prints its bus traffic as JSON in place of sending it.

use embedded_hal::{delay::DelayNs, digital};

mod export;

struct Pin(u8);
struct Clock;

impl digital::ErrorType for Pin {
    type Error = std::convert::Infallible;
}

impl digital::OutputPin for Pin {
    fn set_low(&mut self) -> Result<(), Self::Error> {
        print!(r#"["pin",{},0],"#, self.0);
        Ok(())
    }

    fn set_high(&mut self) -> Result<(), Self::Error> {
        print!(r#"["pin",{},1],"#, self.0);
        Ok(())
    }
}

impl DelayNs for Clock {
    fn delay_ns(&mut self, ns: u32) {
        print!(r#"["wait",{ns}],"#);
    }
}

fn main() {
    print!("[");
    let mut lcd = export::Lcd { rs: Pin(0), e: Pin(1), data: [2, 3, 4, 5].map(Pin), delay: Clock };
    let Ok(()) = lcd.show();
    #[cfg(animated)]
    let Ok(()) = lcd.animate();
    print!(r#"["wait",0]]"#);
}
