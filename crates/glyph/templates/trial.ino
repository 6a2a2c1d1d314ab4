int shownScreen;
@variables@
void printFields() {
@prints@}

void showScreen(int number) {
  shownScreen = number;
@shows@  printFields();
}
@@
  // Takes lines from Serial, such as screen=0@example@.
  bool isChanged = false;
  while (Serial.available()) {
    String key = Serial.readStringUntil('=');
    String value = Serial.readStringUntil('\n');
    if (key == "screen") showScreen(value.toInt());
@reads@    isChanged = true;
  }
  if (isChanged) printFields();
@animation@  delay(10);
