// A driver on scattered pins that polls the busy flag and reads the address back. It shows a count
// of timer interrupts, a button on PD2, and ADC channel 3.
#include <avr/interrupt.h>
#include <stdio.h>
#include <util/delay.h>

#define RS _BV(5) // PC5
#define RW _BV(0) // PB0
#define E _BV(7)  // PD7
#define SET(port, mask, on) ((on) ? (port |= (mask)) : (port &= ~(mask)))

static volatile uint8_t ticks;
ISR(TIMER1_COMPA_vect) { ticks += ticks < 3; }

static void direct(uint8_t out) { SET(DDRB, _BV(4), out); SET(DDRC, _BV(0), out); SET(DDRD, _BV(3), out); SET(DDRB, _BV(1), out); }

static uint8_t pulse(void) {
  PORTD |= E;
  _delay_us(1);
  uint8_t nibble = (PINB >> 4 & 1) | (PINC & 1) << 1 | (PIND >> 3 & 1) << 2 | (PINB >> 1 & 1) << 3;
  PORTD &= ~E;
  _delay_us(1);
  return nibble;
}

static void nibble(uint8_t bits) {
  SET(PORTB, _BV(4), bits & 1); SET(PORTC, _BV(0), bits & 2); SET(PORTD, _BV(3), bits & 4); SET(PORTB, _BV(1), bits & 8);
  pulse();
}

static uint8_t address(void) {
  direct(0); PORTC &= ~RS; PORTB |= RW;
  uint8_t status;
  do { status = pulse() << 4; status |= pulse(); } while (status & 0x80);
  PORTB &= ~RW; direct(1);
  return status;
}

static void send(uint8_t value, uint8_t isData) { address(); SET(PORTC, RS, isData); nibble(value >> 4); nibble(value); }
static void print(const char *text) { while (*text) send(*text++, 1); }

int main(void) {
  DDRC = RS; DDRB = RW; DDRD = E; PORTD = _BV(2); direct(1);
  for (uint8_t step = 0; step < 4; step++) { nibble(step < 3 ? 3 : 2); _delay_ms(5); }
  send(0x28, 0); send(0x0C, 0); send(0x01, 0); send(0x06, 0);
  print("Bare metal");
  address();
  uint8_t end = address();
  OCR1A = 6250; TCCR1B = _BV(WGM12) | _BV(CS12); TIMSK1 = _BV(OCIE1A); sei();
  ADMUX = _BV(REFS0) | 3;
  for (char row[24];; _delay_ms(50)) {
    for (ADCSRA = _BV(ADEN) | _BV(ADSC) | 7; ADCSRA & _BV(ADSC););
    sprintf(row, "%u %u %s %-4u", end, ticks, PIND & _BV(2) ? "up  " : "down", ADC);
    send(0xC0, 0);
    print(row);
  }
}
