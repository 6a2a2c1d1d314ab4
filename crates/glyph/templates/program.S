; For an Arduino Uno, with R/W tied to ground. Its A0 to A5 are pins 14 to 19.
; Build with: avr-gcc -mmcu=atmega328p lcd.S
@pins@
.equ PORTB, 0x05
.equ PORTC, 0x08
.equ PORTD, 0x0B

; Does sbi or cbi to a pin's level, or with back=1 to its direction.
.macro pin operation, number, back=0
.if \number < 8
    \operation PORTD-\back, \number
.elseif \number < 14
    \operation PORTB-\back, \number-8
.else
    \operation PORTC-\back, \number-14
.endif
.endm

.macro wait ms
    ldi r26, lo8(\ms)
    ldi r27, hi8(\ms)
    call Wait
.endm

.macro command value
    pin cbi, RS
    ldi r24, \value
    call Send
.endm

.macro write from, count
    ldi r30, lo8(\from)
    ldi r31, hi8(\from)
    ldi r22, \count
    call Write
.endm

.macro glyph slot, from, count
    command (0x40|(\slot<<3))
    write \from, \count
.endm

@macros@.global main
main:
.irp line, RS, E, D4, D5, D6, D7
    pin sbi, \line, 1
.endr
    wait 50
.irp start, 0x30, 0x30, 0x30, 0x20
    ldi r24, \start
    call Nibble
    wait 5
.endr
    command @function@ ; lines and font
    command 0x0C ; display on
    command 0x01 ; clear
    wait 2
    command 0x06 ; left to right

@once@Forever:
@again@    jmp Forever

@functions@; Sends r22 bytes from the flash at Z.
Write:
    pin sbi, RS
    lpm r24, Z+
    rcall Send
    dec r22
    brne Write
    ret

; Sends r24.
Send:
    rcall Nibble
    swap r24
; Sends the high half of r24.
Nibble:
.irp line, 4, 5, 6, 7
    pin cbi, D\line
    sbrc r24, \line
    pin sbi, D\line
.endr
    pin sbi, E
    ldi r25, 5
1:  dec r25
    brne 1b
    pin cbi, E
    ldi r26, 1
    clr r27
; Waits for X milliseconds.
Wait:
    ldi r18, lo8(4000)
    ldi r19, hi8(4000)
1:  subi r18, 1
    sbci r19, 0
    brne 1b
    sbiw r26, 1
    brne Wait
    ret

@arrays@
@texts@.balign 2
