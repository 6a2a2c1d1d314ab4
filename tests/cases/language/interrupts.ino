volatile byte rises, changes;
void onRise() { rises++; }
void pulse(byte pin) { digitalWrite(pin, HIGH); digitalWrite(pin, LOW); delayMicroseconds(50); }

// An output's own edges raise its interrupt.
void check() {
  pinMode(2, OUTPUT); pinMode(3, OUTPUT);
  attachInterrupt(digitalPinToInterrupt(2), onRise, RISING);
  attachInterrupt(1, [] { changes++; }, CHANGE);
  pulse(2); pulse(2); pulse(3);
  P(rises); P(changes);
  noInterrupts();
  pulse(2); pulse(2);
  byte whileOff = rises;
  interrupts();
  delay(1);
  P(whileOff); P(rises);
  detachInterrupt(0);
  pulse(2);
  P(rises);
}
