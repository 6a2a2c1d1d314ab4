.lcomm Buffer, 40

; A field is r17 cells from the instruction in r16. r21 is 0 for left, 1 for centre or 2 for right.
; Shows the string in flash at Z.
Text:
    ldi r28, lo8(Buffer)
    ldi r29, hi8(Buffer)
    clr r23
1:  lpm r24, Z+
    tst r24
    breq Buffered
    st Y+, r24
    inc r23
    cp r23, r17
    brne 1b
; Shows the r23 codes before Y.
Buffered:
    sub r28, r23
    sbci r29, 0
; Shows the r23 codes at Y, and fills the other cells, so that nothing of the last value stays.
Field:
    mov r22, r17
    sub r22, r23
    mul r22, r21
    mov r22, r0
    clr r1
    lsr r22
    pin cbi, RS
    mov r24, r16
    call Send
1:  ldi r24, 0x20
    subi r22, 1
    brpl 2f
    subi r23, 1
    brmi 2f
    ld r24, Y+
2:  pin sbi, RS
    call Send
@split@    dec r17
    brne 1b
    ret
@@
; Shows r25:r22 with r19 decimals, and if r21 is 3 with zeros in front. One that does not fit shows as ###.
Number:
    ldi r28, lo8(Buffer+40)
    ldi r29, hi8(Buffer+40)
    bst r25, 7
    brtc 1f
    com r25
    com r24
    com r23
    neg r22
    sbci r23, -1
    sbci r24, -1
    sbci r25, -1
1:  clr r18 ; divide by ten, and leave the remainder in r18
    ldi r26, 32
2:  lsl r22
    rol r23
    rol r24
    rol r25
    rol r18
    cpi r18, 10
    brlo 3f
    subi r18, 10
    inc r22
3:  dec r26
    brne 2b
    ori r18, 0x30
    st -Y, r18
    subi r19, 1
    brmi 4f
    brne 1b
    ldi r18, 0x2E ; the point
    st -Y, r18
    rjmp 1b
4:  mov r18, r22
    or r18, r23
    or r18, r24
    or r18, r25
    brne 1b
    cpi r21, 3
    brne 9f
    ldi r18, lo8(Buffer+40)
    sub r18, r28
    brtc 8f
    inc r18
8:  cp r18, r17
    brlo 1b
9:  brtc 5f
    ldi r18, 0x2D ; the minus
    st -Y, r18
5:  ldi r23, lo8(Buffer+40)
    sub r23, r28
    cp r17, r23
    brsh 7f
    mov r23, r17
    mov r26, r17
    ldi r18, 0x23
6:  st Y+, r18
    dec r26
    brne 6b
    rjmp Buffered
7:  rjmp Field
@@
; Shows r24 percent. Z has the characters with one to five columns lit.
Bar:
    cpi r24, 101
    brlo 1f
    ldi r24, 100
1:  mul r24, r17 ; in twentieths of a column
    movw r26, r0
    clr r1
    ldi r28, lo8(Buffer)
    ldi r29, hi8(Buffer)
    clr r23
    movw r18, r30
2:  movw r30, r18
    sbiw r26, 20
    brmi 5f
    ldi r22, 4
3:  lpm r24, Z+
    subi r22, 1
    brmi 4f
    sbiw r26, 20
    brpl 3b
4:  st Y+, r24
    inc r23
    rjmp 2b
5:  rjmp Buffered
