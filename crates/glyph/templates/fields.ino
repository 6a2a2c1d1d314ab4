// Fills every cell of a field, so that nothing of the last value stays.
void lcdField(@display@int column, int row, int width, char align, String text) {
  int length = text.length();
  int spare = length < width ? width - length : 0;
  int before = align == '>' ? spare : align == '^' ? spare / 2 : 0;
  lcd.setCursor(column, row);
  for (int at = 0; at < width; at++) {
@split@    lcd.print(at >= before && at - before < length ? text.charAt(at - before) : ' ');
  }
}
@@
// A number that does not fit shows as ###, since part of one would mislead.
void lcdNumber(@display@int column, int row, int width, char align, String digits) {
  while (align == '0' && (int)digits.length() < width) {
    if (digits.charAt(0) == '-') digits = "-0" + digits.substring(1);
    else digits = "0" + digits;
  }
  if ((int)digits.length() > width) {
    digits = "";
    for (int at = 0; at < width; at++) digits += '#';
  }
  lcdField(@pass@column, row, width, align, digits);
}
@@
// codes has the characters with one to five columns lit.
void lcdBar(@display@int column, int row, int width, int percent, const char *codes) {
  String text = "";
  for (int dots = constrain(percent, 0, 100) * width / 20; dots > 0; dots -= 5) {
    text += codes[dots < 5 ? dots - 1 : 4];
  }
  lcdField(@pass@column, row, width, '<', text);
}
