auto lcd_field = [&](int column, int row, int width, char align, std::string text) {
  text = text.substr(0, width);
  int spare = width - text.size();
  text.insert(0, align == '>' ? spare : align == '^' ? spare / 2 : 0, ' ');
  text.resize(width, ' ');
  it.print(column, row, text);
};
@@
// A number that does not fit shows as ###, since part of one would mislead.
auto lcd_number = [&](int column, int row, int width, char align, double value, int places) {
  char digits[41];
  int length = snprintf(digits, sizeof digits, "%0*.*f", align == '0' ? width : 0, places, value);
  lcd_field(column, row, width, align, length > width ? std::string(width, '#') : digits);
};
@@
// codes has the characters with one to five columns lit.
auto lcd_bar = [&](int column, int row, int width, int percent, const char *codes) {
  std::string text;
  for (int dots = std::min(percent, 100) * width / 20; dots > 0; dots -= 5) {
    text += codes[std::min(dots, 5) - 1];
  }
  lcd_field(column, row, width, '<', text);
};
