// Press 1 2 3 4 and then # to open the bolt, and * to shut it.
#include <Keypad.h>
#include <LiquidCrystal_I2C.h>
#include <Servo.h>

char keys[] = "123A" "456B" "789C" "*0#D";
byte rowPins[] = {9, 8, 7, 6};
byte columnPins[] = {5, 4, 3, 2};

Keypad keypad(makeKeymap(keys), rowPins, columnPins, 4, 4);
LiquidCrystal_I2C lcd(0x27, 16, 2);
Servo bolt;
String typed;

void show(const char *message, int angle) {
  bolt.write(angle);
  typed = "";
  lcd.clear();
  lcd.print(message);
  lcd.setCursor(0, 1);
}

void setup() {
  bolt.attach(10);
  lcd.init();
  lcd.backlight();
  show("Try 1234#", 0);
}

void loop() {
  char key = keypad.getKey();
  if (key == '#' && typed == "1234") show("Open. * shuts", 90);
  else if (key == '#') show("Wrong code", 0);
  else if (key == '*') show("Locked", 0);
  else if (key && typed.length() < 16) {
    typed += key;
    lcd.print(key);
  }
}
