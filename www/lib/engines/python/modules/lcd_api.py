# The interface of Dave Hylands's python_lcd, which most tutorials copy, written anew.
import time


class LcdApi:
    LCD_CLR, LCD_HOME, LCD_CGRAM, LCD_DDRAM = 0x01, 0x02, 0x40, 0x80
    LCD_ENTRY_MODE, LCD_ENTRY_INC, LCD_ENTRY_SHIFT = 0x04, 0x02, 0x01
    LCD_ON_CTRL, LCD_ON_DISPLAY, LCD_ON_CURSOR, LCD_ON_BLINK = 0x08, 0x04, 0x02, 0x01
    LCD_MOVE, LCD_MOVE_DISP, LCD_MOVE_RIGHT = 0x10, 0x08, 0x04
    LCD_FUNCTION, LCD_FUNCTION_8BIT, LCD_FUNCTION_2LINES = 0x20, 0x10, 0x08
    LCD_FUNCTION_10DOTS, LCD_FUNCTION_RESET = 0x04, 0x30
    LCD_RS_CMD, LCD_RS_DATA, LCD_RW_WRITE, LCD_RW_READ = 0, 1, 0, 1

    def __init__(self, num_lines, num_columns):
        self.num_lines, self.num_columns = min(num_lines, 4), min(num_columns, 40)
        self.implied_newline, self.backlight = False, True
        self.display_off()
        self.backlight_on()
        self.clear()
        self.hal_write_command(self.LCD_ENTRY_MODE | self.LCD_ENTRY_INC)
        self.display_on()

    def _wake(self, write_nibble, num_lines, num_columns, is_wide=False):
        """The datasheet's initialisation by instruction."""
        time.sleep_ms(20)
        for ms in (5, 1, 1):
            write_nibble(self.LCD_FUNCTION_RESET)
            time.sleep_ms(ms)
        function = self.LCD_FUNCTION | self.LCD_FUNCTION_8BIT * is_wide
        write_nibble(function)
        time.sleep_ms(1)
        self.hal_write_command(function | self.LCD_FUNCTION_2LINES * (num_lines > 1))
        LcdApi.__init__(self, num_lines, num_columns)

    def _control(self, bits):
        self.hal_write_command(self.LCD_ON_CTRL | bits)

    def display_off(self):
        self._control(0)

    def display_on(self):
        self._control(self.LCD_ON_DISPLAY)

    def show_cursor(self):
        self._control(self.LCD_ON_DISPLAY | self.LCD_ON_CURSOR)

    def blink_cursor_on(self):
        self._control(self.LCD_ON_DISPLAY | self.LCD_ON_CURSOR | self.LCD_ON_BLINK)

    hide_cursor, blink_cursor_off = display_on, show_cursor

    def backlight_on(self):
        self.backlight = True
        self.hal_backlight_on()

    def backlight_off(self):
        self.backlight = False
        self.hal_backlight_off()

    def clear(self):
        self.hal_write_command(self.LCD_CLR)
        self.hal_write_command(self.LCD_HOME)
        self.cursor_x = self.cursor_y = 0

    def move_to(self, cursor_x, cursor_y):
        self.cursor_x = cursor_x
        self.cursor_y = cursor_y
        start = 0x40 * (cursor_y & 1) + self.num_columns * (cursor_y >> 1 & 1)
        self.hal_write_command(self.LCD_DDRAM | start + (cursor_x & 0x3F))

    def putchar(self, char):
        """Text wraps, and a newline that comes just after a wrap is passed over."""
        has_wrapped, self.implied_newline = self.implied_newline, False
        if char != "\n":
            self.hal_write_data(ord(char) & 255)
            self.cursor_x += 1
            self.implied_newline = self.cursor_x >= self.num_columns
        if self.implied_newline or char == "\n" and not has_wrapped:
            self.move_to(0, (self.cursor_y + 1) % self.num_lines)

    def putstr(self, string):
        for char in string:
            self.putchar(char)

    def custom_char(self, location, charmap):
        self.hal_write_command(self.LCD_CGRAM | location % 8 * 8)
        for row in range(8):
            self.hal_write_data(charmap[row])
        self.move_to(self.cursor_x, self.cursor_y)

    def hal_write_command(self, command):
        self._send(command, self.LCD_RS_CMD)
        if command <= 3:
            time.sleep_ms(5)

    def hal_write_data(self, data):
        self._send(data, self.LCD_RS_DATA)

    def hal_backlight_on(self):
        pass

    hal_backlight_off = hal_backlight_on

    def hal_sleep_us(self, us):
        time.sleep_us(us)

    def hal_sleep_ms(self, ms):
        time.sleep_ms(ms)
