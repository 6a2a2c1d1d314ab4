def lcd_field(@place@, width, align, text):
    """Fills every cell of a field, so that nothing of the last value stays."""
    before = max(width - len(text), 0) * "<^>".index(align) // 2
    text = (" " * before + text + " " * width)[:width]
@put@
@@
def lcd_number(@place@, width, align, digits):
    """A number that does not fit shows as ###, since part of one would mislead."""
    lcd_field(@place@, width, align, digits if len(digits) <= width else "#" * width)
@@
def lcd_bar(@place@, width, percent, codes):
    """codes has the characters with one to five columns lit."""
    dots = int(min(percent, 100) * width) // 20
    lcd_field(@place@, width, "<", "".join(codes[min(lit, 5) - 1] for lit in range(dots, 0, -5)))
