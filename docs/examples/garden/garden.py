"""A pretend watering valve. Its faults are on purpose: see docs/tutorial-existing-plugin.md."""

import udi_interface


class Valve(udi_interface.Node):
    id = "valve"
    drivers = [  # noqa: RUF012
        {"driver": "ST", "value": 0, "uom": 25},
        {"driver": "GV0", "value": 0, "uom": 45},
        {"driver": "SOILT", "value": 61, "uom": 4},
    ]

    def water(self, command):
        self.setDriver("ST", 1)
        self.setDriver("GVO", int(command["value"]))

    def close(self, command):
        self.setDriver("ST", 0)
        self.setDriver("GV0", 0)

    commands = {"WATER": water, "CLOSE": close}  # noqa: RUF012


if __name__ == "__main__":
    polyglot = udi_interface.Interface([])
    polyglot.start("1.0.0")
    polyglot.subscribe(polyglot.STOP, polyglot.stop)
    polyglot.ready()
    polyglot.updateProfile()
    polyglot.addNode(Valve(polyglot, "roses", "roses", "Roses"))
    polyglot.runForever()
