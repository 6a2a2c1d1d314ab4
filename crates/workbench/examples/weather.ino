// Move the sliders under the display. The library asks the sensor every two seconds.
#include <DHT.h>
#include <LiquidCrystal.h>

const int fanLed = 13;
DHT room(7, DHT11);
LiquidCrystal lcd(12, 11, 5, 4, 3, 2);

void setup() {
  pinMode(fanLed, OUTPUT);
  room.begin();
  lcd.begin(16, 2);
}

void loop() {
  int celsius = room.readTemperature();
  int percent = room.readHumidity();
  bool isStuffy = celsius > 26 || percent > 70;
  digitalWrite(fanLed, isStuffy);

  char row[17];
  snprintf(row, sizeof row, "%3d%cC %3d%% humid", celsius, 223, percent);
  lcd.setCursor(0, 0);
  lcd.print(row);
  lcd.setCursor(0, 1);
  lcd.print(isStuffy ? "The fan is on " : "The fan is off");
  delay(200);
}
