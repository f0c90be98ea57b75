import {
  Activity,
  BellRing,
  CircleDot,
  CircleHelp,
  CloudSun,
  Droplets,
  Flame,
  Footprints,
  Gauge,
  Lamp,
  Lightbulb,
  Lock,
  LogIn,
  Plug,
  Radar,
  Radio,
  RadioTower,
  ShieldCheck,
  Siren,
  Thermometer,
  ThermometerSnowflake,
  ToggleLeft,
  Zap,
  Box,
  type LucideIcon,
} from 'lucide-react';
import { memo, type ReactElement } from 'react';
import { isIconName, type IconName } from '../../../shared/catalog/icons';

// Each client draws these its own way; the pictures only suggest them.
const PICTURES: Record<IconName, LucideIcon> = {
  Alarm: BellRing,
  Arm: ShieldCheck,
  DoorLock: Lock,
  Electricity: Zap,
  EnergyMonitor: Gauge,
  GenericCtl: RadioTower,
  GenericRsp: CircleDot,
  GenericRspCtl: Radio,
  Input: LogIn,
  Irrigation: Droplets,
  Lamp: Lightbulb,
  LampAndSwitch: Lamp,
  MotionSensor: Footprints,
  Output: Plug,
  PulseCounter: Activity,
  Sensor: Radar,
  Siren,
  SmokeSensor: Flame,
  Switch: ToggleLeft,
  TempSensor: Thermometer,
  Thermostat: ThermometerSnowflake,
  Weather: CloudSun,
};

export const NodeIcon = memo(({ name }: { name: string | undefined }): ReactElement => {
  const Picture = !name ? Box : isIconName(name) ? PICTURES[name] : CircleHelp;
  return <Picture aria-hidden />;
});
