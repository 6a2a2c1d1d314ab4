/* An HD44780 display on four data lines, with R/W tied to ground. */

#ifdef __AVR__
/* The pins of an Arduino Uno, with A0 to A5 as 14 to 19. */
enum { @pins@ };

#ifndef F_CPU
#define F_CPU 16000000UL
#endif
#include <avr/io.h>
#include <util/delay.h>

static void set_pin(unsigned char pin, int level) {
    volatile unsigned char *port = pin < 8 ? &PORTD : pin < 14 ? &PORTB : &PORTC;
    volatile unsigned char *direction = pin < 8 ? &DDRD : pin < 14 ? &DDRB : &DDRC;
    unsigned char mask = 1 << (pin < 8 ? pin : pin < 14 ? pin - 8 : pin - 14);
    *port = level ? *port | mask : *port & ~mask;
    *direction |= mask;
}

static void set_pins(int rs, int e, int nibble) {
    set_pin(E, e);
    set_pin(RS, rs);
    set_pin(D4, nibble & 1);
    set_pin(D5, nibble & 2);
    set_pin(D6, nibble & 4);
    set_pin(D7, nibble & 8);
}

static void wait_us(unsigned us) {
    while (us--) _delay_us(1);
}
#else
/* On another board, write these two. Bit 0 of the nibble is D4. */
void set_pins(int rs, int e, int nibble);
void wait_us(unsigned us);
#endif

@arrays@
static void wait_ms(unsigned ms) {
    while (ms--) wait_us(1000);
}

static void lcd_nibble(int rs, int nibble) {
    for (int edge = 0; edge < 3; edge++) {
        set_pins(rs, edge == 1, nibble);
        wait_us(1);
    }
}

static void lcd_send(int rs, unsigned char value) {
    lcd_nibble(rs, value >> 4);
    lcd_nibble(rs, value & 15);
    wait_us(rs || value > 3 ? 70 : 2500);
}

static void lcd_command(unsigned char value) {
    lcd_send(0, value);
}

/* It takes a length, since the first custom character has code 0. */
void lcd_write(const void *codes, int length) {
    for (int at = 0; at < length; at++) lcd_send(1, ((const unsigned char *)codes)[at]);
}

void lcd_glyph(int slot, const unsigned char *rows, int length) {
    lcd_command(0x40 | slot << 3);
    lcd_write(rows, length);
}

@functions@int main(void) {
    wait_ms(50);
    for (int pulse = 0; pulse < 4; pulse++) {
        lcd_nibble(0, pulse < 3 ? 3 : 2);
        wait_ms(5);
    }
    lcd_command(@function@); /* lines and font */
    lcd_command(0x0C); /* display on */
    lcd_command(0x01); /* clear */
    lcd_command(0x06); /* left to right */

@once@@end@}
