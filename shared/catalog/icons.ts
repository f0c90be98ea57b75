/** The icon names that clients know, each with what it shows. */
export const ICONS = {
  Alarm: 'Alarm',
  Arm: 'Arming an alarm system',
  DoorLock: 'Door lock',
  Electricity: 'Electricity',
  EnergyMonitor: 'Energy monitor',
  GenericCtl: 'Controller',
  GenericRsp: 'Responder',
  GenericRspCtl: 'Responder and controller',
  Input: 'Sensor input',
  Irrigation: 'Irrigation',
  Lamp: 'Lamp',
  LampAndSwitch: 'Lamp with a switch',
  MotionSensor: 'Motion sensor',
  Output: 'Output relay',
  PulseCounter: 'Pulse counter',
  Sensor: 'Sensor',
  Siren: 'Siren',
  SmokeSensor: 'Smoke sensor',
  Switch: 'Switch',
  TempSensor: 'Temperature sensor',
  Thermostat: 'Thermostat',
  Weather: 'Weather',
} as const;

export type IconName = keyof typeof ICONS;

export const ICON_NAMES = Object.keys(ICONS) as IconName[];

export function isIconName(name: string): name is IconName {
  return Object.hasOwn(ICONS, name);
}
