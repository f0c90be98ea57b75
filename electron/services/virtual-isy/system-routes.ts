import { restResponse, xmlAnswer } from './replies';
import { getRoute, type Route } from './route';

const CONFIGURATION = {
  deviceSpecs: { make: 'ISY Profile Designer', model: 'Virtual ISY' },
  app_version: '5.0.4',
  app_full_version: '5.0.4',
  platform: 'Virtual',
  root: { id: '00:00:00:00:00:00', name: 'Virtual ISY' },
  product: { id: 0, desc: 'Virtual ISY' },
  // Clients look this one up by its description, and fail if it is not listed.
  features: { feature: [{ id: 21040, desc: 'Networking Module', isInstalled: true, isAvailable: true }] },
  variables: true,
  nodedefs: true,
};

const ROOT_FOLDER = { '@id': '0001', '@status': 'true', '@folder': 'true', name: 'My Programs' };

const SECONDS_FROM_1900_TO_1970 = 2_208_988_800;
const HOUR = 3600;
const DAY = 24 * HOUR;

/** What clients read of the controller itself as they start. It has no programs and no network resources. */
export const SYSTEM_ROUTES: readonly Route[] = [
  getRoute('/rest/config', () => xmlAnswer({ configuration: CONFIGURATION })),
  getRoute('/rest/ping', () => restResponse(200)),
  getRoute('/rest/time', () => xmlAnswer({ DT: clock(new Date()) })),
  getRoute('/rest/programs(?:/0001)?', () => xmlAnswer({ programs: { program: ROOT_FOLDER } })),
  getRoute('/rest/networking/resources', () => xmlAnswer({ NetConfig: {} })),
];

/** This machine's local time, at latitude and longitude 0, with the sun up from 6 to 18. */
function clock(now: Date): object {
  const offsetOf = (date: Date): number => -60 * date.getTimezoneOffset();
  const standardOffset = Math.min(...[0, 6].map((month) => offsetOf(new Date(now.getFullYear(), month))));
  const local = Math.floor(now.getTime() / 1000) + offsetOf(now) + SECONDS_FROM_1900_TO_1970;
  const midnight = local - (local % DAY);
  return {
    NTP: local,
    TMZOffset: standardOffset,
    DST: offsetOf(now) !== standardOffset,
    Lat: 0,
    Long: 0,
    Sunrise: midnight + 6 * HOUR,
    Sunset: midnight + 18 * HOUR,
    IsMilitary: false,
  };
}
