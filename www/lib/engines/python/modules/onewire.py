# A 1-Wire bus, as far as ds18x20 needs one.


class OneWireError(Exception):
    pass


class OneWire:
    def __init__(self, pin):
        self.pin = pin

    def scan(self):
        return [bytearray(b"\x28\xff\x64\x1e\x0b\x00\x00\x5c")]
