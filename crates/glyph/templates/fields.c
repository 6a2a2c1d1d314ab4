/* Fills every cell of a field, so that nothing of the last value stays. */
static void lcd_field(int address, int width, char align, const char *text) {
    int length = 0;
    while (length < width && text[length]) length++;
    int before = align == '>' ? width - length : align == '^' ? (width - length) / 2 : 0;
    lcd_command(address);
    for (int at = 0; at < width; at++) {
@split@        lcd_send(1, at >= before && at - before < length ? text[at - before] : ' ');
    }
}
@@
/* A number that does not fit shows as ###, since part of one would mislead. */
static void lcd_number(int address, int width, char align, long value, int places) {
    char text[41], *end = text + 40, *first = end;
    unsigned long rest = value < 0 ? -(unsigned long)value : (unsigned long)value;
    *end = 0;
    int least = align == '0' ? width - (value < 0) : 0;
    for (int digit = 0; rest || digit <= places || end - first < least; digit++, rest /= 10) {
        if (places && digit == places) *--first = '.';
        *--first = '0' + rest % 10;
    }
    if (value < 0) *--first = '-';
    if (end - first > width) {
        for (first = end; end - first < width;) *--first = '#';
    }
    lcd_field(address, width, align, first);
}
@@
/* codes has the characters with one to five columns lit. */
static void lcd_bar(int address, int width, int percent, const char *codes) {
    char text[41], *end = text;
    for (int dots = (percent > 100 ? 100 : percent < 0 ? 0 : percent) * width / 20; dots > 0; dots -= 5) {
        *end++ = codes[dots < 5 ? dots - 1 : 4];
    }
    *end = 0;
    lcd_field(address, width, '<', text);
}
